import './trains.css';
import { Checkbox, NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { MARKS } from './details';
import { faultsOf, type Typed } from './typedDetails';

type TextField = Exclude<keyof Typed, 'marks' | 'unit'>;

interface Props {
  typed: Typed;
  change: (fields: Partial<Typed>) => void;
  focused?: boolean;
}

export function DetailFields({ typed, change, focused }: Props) {
  const { t } = useTranslation('trains');
  const [typing, setTyping] = useState<TextField>();
  const faults = faultsOf(typed);
  const field = (name: TextField, more?: TextInputProps, clean = (text: string) => text) => (
    <TextInput
      name={name}
      label={t(`field.${name}`)}
      autoComplete="off"
      maxLength={120}
      value={typed[name]}
      error={typing !== name && faults.includes(name) && t(`fault.${name}`)}
      onChange={({ target }) => change({ [name]: clean(target.value) })}
      onFocus={() => setTyping(name)}
      onBlur={() => setTyping(undefined)}
      {...more}
    />
  );
  const figure = (name: TextField) =>
    field(name, { inputMode: 'numeric', maxLength: 5 }, (text) => text.replace(/\D/g, ''));
  return (
    <>
      <div className="train-fields">
        {field('index', {
          className: 'wide',
          placeholder: '0000-000-0000',
          ...(focused && { 'data-autofocus': true }),
        })}
        {figure('tonnes')}
        {figure('wagons')}
        {figure('axles')}
        {figure('length')}
        <NativeSelect
          name="unit"
          className="wide"
          label={t('field.unit')}
          value={typed.unit}
          onChange={({ target }) => change({ unit: target.value === 'metres' ? 'metres' : 'wagons' })}
          data={['wagons', 'metres'].map((value) => ({ value, label: t(`unit.${value}`) }))}
        />
        {field('locomotive', { className: 'wider', placeholder: t('field.locomotiveHint') })}
        {field('banking', { className: 'wide' })}
        {field('driver', { className: 'wide', maxLength: 60 })}
        {field('reported', { inputMode: 'numeric', placeholder: t('field.timeHint') })}
      </div>
      <div className="train-marks" role="group" aria-label={t('label.MARKS')}>
        {MARKS.map((mark) => (
          <Checkbox
            key={mark}
            name="marks"
            value={mark}
            label={t(`graph:consist.mark.${mark}`)}
            checked={typed.marks.includes(mark)}
            onChange={({ target }) =>
              change({ marks: MARKS.filter((each) => (each === mark ? target.checked : typed.marks.includes(each))) })
            }
          />
        ))}
      </div>
    </>
  );
}
