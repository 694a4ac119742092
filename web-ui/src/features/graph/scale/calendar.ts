import { instantAt, wallClock, wholeMinutes } from '../../../i18n/time';
import { DAY, HOUR, MINUTE, type Period } from './time';

/** The line's time zone, and the wall-clock time (HH:mm) at which its reporting day starts. */
export interface Calendar {
  timeZone: string;
  dayStart: string;
}

export interface Tick {
  at: number;
  kind: 'ten' | 'half' | 'hour';
  /** Minutes since midnight on the wall clock. */
  minutes: number;
}

export interface Shift extends Period {
  /** The reporting day, named by the date on which it ends. */
  day: string;
  first: boolean;
}

/** Every time zone's offset is a multiple of this, and so is every instant at which one changes. */
const QUARTER = 15 * MINUTE;

/** The verticals of a period. An hour that the clocks repeat appears twice, and one that they skip does not appear. */
export function ticks({ from, to }: Period, timeZone: string): Tick[] {
  const found: Tick[] = [];
  for (let quarter = Math.floor(from / QUARTER) * QUARTER; quarter <= to; quarter += QUARTER) {
    const start = (Date.parse(`${wallClock(quarter, timeZone)}Z`) % DAY) / MINUTE;
    for (const minutes of [start, start + 5, start + 10]) {
      const at = quarter + (minutes - start) * MINUTE;
      if (minutes % 10 !== 0 || at < from || at > to) continue;
      found.push({ at, minutes, kind: minutes % 60 === 0 ? 'hour' : minutes % 30 === 0 ? 'half' : 'ten' });
    }
  }
  return found;
}

/** The shortest round number of minutes that takes up some pixels. */
export function stepOf(pixels: number, perMinute: number): number {
  return [10, 30, 60, 120, 180, 360].find((minutes) => minutes * perMinute >= pixels) ?? 720;
}

/** The digit that stands beside a thread. */
export function minuteDigit(instant: number, timeZone: string): number {
  const quarter = Math.floor(instant / QUARTER) * QUARTER;
  const key = `${timeZone} ${quarter}`;
  const start = quarterDigits.get(key) ?? Number(wallClock(quarter, timeZone)[15]);
  quarterDigits.set(key, start);
  return (start + wholeMinutes(instant - quarter)) % 10;
}

const quarterDigits = new Map<string, number>();

/** Shifts change by the wall clock, so the one that holds a change of the clocks is longer or shorter than 12 hours. */
function shiftsOn(day: string, { timeZone, dayStart }: Calendar): [Shift, Shift] {
  const start = Date.parse(`${day}T${dayStart.slice(0, 5)}Z`) - (dayStart.startsWith('00:00') ? 0 : DAY);
  const after = (hours: number) => instantAt(new Date(start + hours * HOUR).toISOString().slice(0, 16), timeZone);
  return [
    { day, first: true, from: after(0), to: after(12) },
    { day, first: false, from: after(12), to: after(24) },
  ];
}

export function reportingDay(day: string, calendar: Calendar): Period {
  const [first, second] = shiftsOn(day, calendar);
  return { from: first.from, to: second.to };
}

export function shiftsIn({ from, to }: Period, calendar: Calendar): Shift[] {
  const found: Shift[] = [];
  for (let date = from - 2 * DAY; date <= to + 2 * DAY; date += DAY) {
    found.push(...shiftsOn(new Date(date).toISOString().slice(0, 10), calendar));
  }
  return found.filter((shift) => shift.from <= to && shift.to > from);
}

export function shiftAt(instant: number, calendar: Calendar): Shift {
  const [shift] = shiftsIn({ from: instant, to: instant }, calendar);
  if (!shift) throw new Error(`No shift holds ${instant}`);
  return shift;
}

/** The instant nearest to another at which the wall clock shows HH:mm or HH:mm:ss, on whichever day that is. */
export function nearestAt(time: string, near: number, timeZone: string): number {
  const candidates = [-DAY, 0, DAY]
    .map((days) => instantAt(`${wallClock(near + days, timeZone).slice(0, 10)}T${time}`, timeZone))
    .flatMap((at) => [
      at,
      ...[at - HOUR, at + HOUR].filter((twin) => wallClock(twin, timeZone) === wallClock(at, timeZone)),
    ]);
  return candidates.reduce((best, at) => (Math.abs(at - near) < Math.abs(best - near) ? at : best));
}
