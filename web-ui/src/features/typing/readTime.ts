import { instantAt, wallClock } from '../../i18n/time';

const DAY_MS = 86_400_000;

/** The instant nearest to the present at which the line's clock shows `9:05`, `0905`, `9.05` or `09:05:30`. */
export function readTime(text: string, now: number, timeZone: string): number | undefined {
  const [, hours, minutes, seconds = '00'] =
    /^([01]?\d|2[0-3])[:., ]?([0-5]\d)(?:[:., ]([0-5]\d))?$/.exec(text.trim()) ?? [];
  if (!hours || !minutes) return undefined;
  const today = Date.parse(wallClock(now, timeZone).slice(0, 10));
  return [-1, 0, 1]
    .map((days) => new Date(today + days * DAY_MS).toISOString().slice(0, 10))
    .map((day) => instantAt(`${day}T${hours.padStart(2, '0')}:${minutes}:${seconds}`, timeZone))
    .reduce((best, other) => (Math.abs(other - now) < Math.abs(best - now) ? other : best));
}
