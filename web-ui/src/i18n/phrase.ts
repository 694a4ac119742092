import type { TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';

/** A sentence from the server: a code, and the values for its blanks. */
export interface Phrase {
  code: string;
  values: Record<string, string>;
}

/**
 * A text may differ by the value `kind`, as `indication_POINT` does. A code from a later server is shown as it came.
 */
export function phraseText(t: TFunction, { code, values }: Phrase): string {
  const defaultValue = [code, ...Object.keys(values).map((name) => `{{${name}}}`)].join(' ');
  return t(code, { ns: 'phrases', keySeparator: false, context: values.kind, replace: values, defaultValue });
}

export function usePhrase(): (phrase: Phrase) => string {
  const { t } = useTranslation();
  return (phrase) => phraseText(t, phrase);
}
