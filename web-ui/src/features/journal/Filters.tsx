import { Chip, Group, NativeSelect } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { DateField } from '../../shell/DateField';
import { useWorkplace } from '../../shell/workplace';
import { type Filter, KINDS } from './entries';

export function Filters({ filter, onChange }: { filter: Filter; onChange: (filter: Filter) => void }) {
  const { t } = useTranslation('journal');
  const { area, stations } = useWorkplace();
  return (
    <Group className="bar" py="xs" role="search" style={{ alignItems: 'end' }}>
      <NativeSelect
        size="xs"
        name="station"
        label={t('station')}
        value={filter.station}
        onChange={(event) => onChange({ ...filter, station: event.target.value })}
        data={[
          { value: '', label: t('allStations') },
          ...area.stations.map((value) => ({ value, label: stations.get(value)?.name ?? value })),
        ]}
      />
      {(['from', 'to'] as const).map((limit) => (
        <DateField
          key={limit}
          size="xs"
          precision="minute"
          name={limit}
          label={t(limit)}
          value={filter[limit]}
          change={(time) => onChange({ ...filter, [limit]: time })}
          clear={() => onChange({ ...filter, [limit]: '' })}
        />
      ))}
      <Chip.Group multiple value={filter.kinds} onChange={(kinds) => onChange({ ...filter, kinds })}>
        <Group gap={6} pb={3} role="group" aria-label={t('kind')}>
          {KINDS.map((kind) => (
            <Chip key={kind} size="xs" radius="sm" value={kind} wrapperProps={{ 'data-kind-filter': kind }}>
              {t(`kinds.${kind}`)}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      <Chip
        size="xs"
        radius="sm"
        pb={3}
        checked={filter.kinds.length === KINDS.length}
        onChange={(all) => onChange({ ...filter, kinds: all ? [...KINDS] : [] })}
      >
        {t('all')}
      </Chip>
    </Group>
  );
}
