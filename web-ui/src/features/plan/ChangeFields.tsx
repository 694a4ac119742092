import { Chip, Group, Input, NativeSelect, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useWorkplace } from '../../shell/workplace';
import { tracksOf } from '../graph/scale/rows';
import { type Field, formOf, type Values } from './fields';
import type { ActionOption } from './options';
import { usePlaceName } from './usePlaceName';

/** Up to so many destinations are all in sight, so that one click picks one. */
const MOST_IN_SIGHT = 14;

interface Props {
  option: ActionOption;
  fields: Field[];
  values: Values;
  wrong: Field[];
  change: (values: Values) => void;
}

/** The fields of one kind of change. An empty one says what the system will then choose. */
export function ChangeFields({ option, fields, values, wrong, change }: Props) {
  const { t } = useTranslation('plan');
  const { line, stations } = useWorkplace();
  const nameOf = usePlaceName();
  const { action } = option;
  const { needs = [] } = formOf(action);
  const station = stations.get(values.station ?? '');
  const choices: Partial<Record<Field, string[]>> = {
    station: option.stations,
    to: option.destinations.filter((id) => id !== values.station),
    via: option.vias,
    over: option.sections,
    track: station ? tracksOf(station) : [],
  };

  /** A line section goes by its stations and, if the line's file gives it one, by its own name. */
  function choiceName(field: Field, id: string): string {
    if (field !== 'over') return field === 'track' ? id : nameOf(id);
    const { from = '', to = '' } = line.lineSections.find((section) => section.id === id) ?? {};
    return `${nameOf(from)} – ${nameOf(to)}${id.includes('~') ? '' : ` (${id})`}`;
  }

  function set(field: Field, value: string) {
    const outdated: Partial<Record<Field, Values>> = {
      station: { track: '', to: values.to === value ? '' : values.to },
      minutes: { time: '' },
      time: { minutes: '' },
    };
    change({ ...values, ...outdated[field], [field]: value });
  }

  function input(field: Field) {
    const [value, among] = [values[field] ?? '', choices[field]];
    const required = needs.length === 1 && needs.includes(field);
    const label = t(`field.${field}`, { context: action });
    const vacant = t(required ? 'choose' : `vacant.${field}`, { context: action });
    if (!among) {
      return (
        <TextInput
          key={field}
          size="xs"
          name={field}
          label={label}
          placeholder={vacant}
          maxLength={12}
          autoComplete="off"
          error={wrong.includes(field) && t(`wrong.${field}`)}
          value={value}
          onChange={({ target }) => set(field, target.value)}
        />
      );
    }
    if (field === 'to' && required && among.length <= MOST_IN_SIGHT) {
      return (
        <Input.Wrapper key={field} size="xs" label={label} labelElement="div" className="wide">
          <Group gap={4} mt={2} role="radiogroup" aria-label={label}>
            {among.map((id) => (
              <Chip
                key={id}
                type="radio"
                size="xs"
                radius="sm"
                icon={null}
                styles={{ label: { paddingInline: 9 } }}
                name={field}
                value={id}
                checked={id === value}
                wrapperProps={{ 'data-destination': id }}
                onChange={() => set(field, id)}
              >
                {nameOf(id)}
              </Chip>
            ))}
          </Group>
        </Input.Wrapper>
      );
    }
    return (
      (among.length > 0 || field === 'track') && (
        <NativeSelect
          key={field}
          size="xs"
          name={field}
          label={label}
          value={value}
          data={[{ value: '', label: vacant }, ...among.map((id) => ({ value: id, label: choiceName(field, id) }))]}
          onChange={({ target }) => set(field, target.value)}
        />
      )
    );
  }

  return <div className="plan-fields">{fields.map(input)}</div>;
}
