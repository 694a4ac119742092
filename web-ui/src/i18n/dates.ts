import { wallClock } from './time';

/** How much of `2026-03-01T18:05:09` a field takes. */
export type Precision = 'day' | 'minute' | 'second';

const LENGTH = { day: 10, minute: 16, second: 19 };
export const YEARS = { first: 1970, last: 2999 };

/** A wall-clock time as people write it: 01.03.2026 18:05, or 2026-03-01 18:05 in English. */
export function dateText(wall: string, precision: Precision, language: string): string {
  const text = wall.slice(0, LENGTH[precision]).replace('T', ' ');
  return language === 'en' ? text : text.replace(/^(\d+)-(\d+)-(\d+)/, '$3.$2.$1');
}

/** An instant by a time zone's wall clock, written as `dateText` does. */
export function momentText(instant: string | number, timeZone: string, precision: Precision, language: string): string {
  return dateText(wallClock(instant, timeZone), precision, language);
}

/** Reads either form, in any language. There is no result for a date that does not exist or has an absurd year. */
export function readDate(text: string, precision: Precision): string | undefined {
  const yearFirst = text.trim().replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, '$3-$2-$1');
  const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T,\s]+(\d\d?)[:.](\d\d)(?:[:.](\d\d))?)?$/.exec(yearFirst);
  if (!parts || (parts[4] === undefined) !== (precision === 'day')) return undefined;
  const two = (index: number) => (parts[index] ?? '').padStart(2, '0');
  const wall = `${two(1)}-${two(2)}-${two(3)}T${two(4)}:${two(5)}:${two(6)}`;
  const date = new Date(`${wall}Z`);
  const sane = date.getUTCFullYear() >= YEARS.first && date.getUTCFullYear() <= YEARS.last;
  return sane && date.toISOString().startsWith(wall) ? wall.slice(0, LENGTH[precision]) : undefined;
}
