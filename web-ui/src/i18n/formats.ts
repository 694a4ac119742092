import type { i18n } from 'i18next';

/**
 * Adds two formats for the blanks of a text. `{{type, term(of: command)}}` translates constants, separated by commas,
 * from a group in `terms`. `{{reason, aside}}` puts a value in brackets, or leaves nothing when it is empty.
 */
export function addFormats(translator: i18n): void {
  translator.services.formatter?.add('term', (value: string, lng, { of }: { of: string }) =>
    (value.match(/[\w-]+/g) ?? [])
      .map((name) => translator.t(`terms:${of}.${name}`, { lng, defaultValue: name }))
      .join(', '),
  );
  translator.services.formatter?.add('aside', (value: string) => (value ? ` (${value})` : ''));
}
