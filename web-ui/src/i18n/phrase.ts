import type { TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';

/** A sentence from the server: a code, and the values for its blanks. */
export interface Phrase {
  code: string;
  values: Record<string, string>;
}

export type ValueText = (blank: string, value: string) => string;

let valueText: ValueText = (_, value) => value;

/** Sets how every phrase shows its values, which depends on the line. */
export function showValuesAs(text: ValueText): void {
  valueText = text;
}

/** Stands in for a brace in a value, where i18next would take it for the start of a blank. */
const BRACE = '\uFDD0';

/**
 * A text may differ by the value `kind`, as `indication_POINT` does. A code from a later server is shown as it came.
 */
export function phraseText(t: TFunction, { code, values }: Phrase): string {
  const defaultValue = [code, ...Object.keys(values).map((name) => `{{${name}}}`)].join(' ');
  const replace = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, valueText(name, value).replaceAll('{', BRACE)]),
  );
  return t(code, { ns: 'phrases', keySeparator: false, context: values.kind, replace, defaultValue }).replaceAll(
    BRACE,
    '{',
  );
}

export function usePhrase(): (phrase: Phrase) => string {
  const { t } = useTranslation();
  return (phrase) => phraseText(t, phrase);
}
