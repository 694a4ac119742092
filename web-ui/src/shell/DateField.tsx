import { TextInput, type TextInputProps } from '@mantine/core';
import { IconCalendar } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { dateText, type Precision, readDate, YEARS } from '../i18n/dates';
import { IconButton } from './IconButton';

const EXAMPLE = '2026-03-31T18:05:00';
const CHARACTERS = { day: 10, minute: 15, second: 17 };

interface Props extends Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> {
  precision?: Precision;
  /** On the line's wall clock, as `2026-03-01` or `2026-03-01T18:05`; empty for none. */
  value: string;
  /** Called only with a date that makes sense. */
  change: (value: string) => void;
  /** Makes emptying the field a choice. */
  clear?: () => void;
}

/**
 * A date, or a date and time, in the page's language. The browser's own field follows the browser's language instead.
 * Text that is no date keeps a `required` field's form from being sent; any other field drops it when it is left.
 */
export function DateField({ precision = 'day', value, change, clear, onBlur, error, ...input }: Props) {
  const { t, i18n } = useTranslation();
  const [typed, setTyped] = useState<string>();
  const [judged, setJudged] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  const calendar = useRef<HTMLInputElement>(null);
  const example = dateText(EXAMPLE, precision, i18n.language);
  const wrong = typed !== undefined && !readDate(typed, precision) && !(clear && typed.trim() === '');
  const complaint = wrong ? t('date.wrong', { example, ...YEARS }) : '';
  useEffect(() => field.current?.setCustomValidity(complaint), [complaint]);

  function type(text: string) {
    const date = readDate(text, precision);
    setTyped(text);
    setJudged(false);
    if (date) change(date);
    else if (text.trim() === '') clear?.();
  }

  return (
    <TextInput
      ref={field}
      autoComplete="off"
      placeholder={t(`date.${precision}`)}
      styles={{
        input: {
          fontVariantNumeric: 'tabular-nums',
          width: input.required ? undefined : `calc(${CHARACTERS[precision]}ch + 42px)`,
        },
      }}
      {...input}
      value={typed ?? dateText(value, precision, i18n.language)}
      error={(judged && wrong && (input.required ? complaint : true)) || error}
      onChange={({ target }) => type(target.value)}
      onInvalid={(event) => {
        event.preventDefault();
        event.currentTarget.focus();
        setJudged(true);
      }}
      onKeyUp={({ key }) => key === 'Enter' && setJudged(true)}
      onBlur={(event) => {
        if (wrong && input.required) setJudged(true);
        else setTyped(undefined);
        onBlur?.(event);
      }}
      rightSection={
        <>
          <input
            ref={calendar}
            type="date"
            style={{ position: 'absolute', inset: 0, width: '100%', visibility: 'hidden' }}
            value={value.slice(0, 10)}
            onChange={({ target }) => {
              if (!target.value) return clear?.();
              field.current?.focus();
              type(dateText(target.value + (value.slice(10) || 'T00:00:00'), precision, i18n.language));
            }}
          />
          <IconButton label={t('date.calendar')} tabIndex={-1} onClick={() => calendar.current?.showPicker()}>
            <IconCalendar size={15} />
          </IconButton>
        </>
      }
    />
  );
}
