import type { i18n } from 'i18next';

const CONSIST = /^(.*) \/ (\d+) \/ (\d+)((?: \/ [A-Z_]+)*)$/s;

/**
 * Adds three formats for the blanks of a text. `{{type, term(of: command)}}` translates constants, separated by commas,
 * from a group in `terms`. `{{reason, aside}}` puts a value in brackets, or leaves nothing when it is empty.
 * `{{was, consist}}` words a consist, which the journal stores as `locomotive / tonnes / metres / MARK / MARK`.
 */
export function addFormats(translator: i18n): void {
  translator.services.formatter?.add('term', (value: string, lng, { of }: { of: string }) =>
    (value.match(/[\w-]+/g) ?? [])
      .map((name) => translator.t(`terms:${of}.${name}`, { lng, defaultValue: name }))
      .join(', '),
  );
  translator.services.formatter?.add('consist', (value: string, lng) => {
    const [, locomotive = value, weight = '0', length = '0', marks = ''] = CONSIST.exec(value) ?? [];
    const parts = [
      locomotive,
      weight !== '0' && translator.t('graph:consist.tonnes', { lng, weight }),
      length !== '0' && translator.t('graph:consist.metres', { lng, length }),
      ...(marks.match(/\w+/g) ?? []).map((mark) => translator.t(`graph:consist.mark.${mark}`, { lng })),
    ];
    return parts.filter(Boolean).join(', ') || '—';
  });
  translator.services.formatter?.add('aside', (value: string) => (value ? ` (${value})` : ''));
}
