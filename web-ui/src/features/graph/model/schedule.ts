import { expectedTime } from '../../../i18n/time';
import type { Forecast, Wait } from './forecast';
import { type HaltStop, haltStopOf } from './halts';
import {
  type ActualStop,
  deviationAt,
  minutesOff,
  plannedFor,
  publishedFor,
  type Stop,
  stopOf,
  type Thread,
} from './threads';

/** A line of a train's card: a call as it was planned, as it was made, and as it is expected. */
export interface Entry {
  station: string;
  planned?: Stop;
  /** The timetable's call, if the run's plan has been changed. Where it stands alone, the call has been taken out. */
  published?: Stop;
  actual?: ActualStop;
  /** The minutes by which its lateness grew since the call before, on the way here and at the station. */
  lost: number;
  /** The forecast, with only those of its times that are still to come. */
  expected?: Stop;
  /** At the halts after it that the train has yet to leave. */
  expectedHalts?: readonly HaltStop[];
  waits?: readonly Wait[];
}

/** The plan in order, with each call that only the timetable has after the one before it there. */
function plannedEntries(thread: Thread): Entry[] {
  const entries = thread.plan.map((planned): Entry => ({
    station: planned.station,
    planned,
    published: publishedFor(thread, planned),
    lost: 0,
  }));
  let index = -1;
  for (const published of thread.published ?? []) {
    const found = entries.findIndex((entry) => entry.published === published);
    index = found < 0 ? index + 1 : found;
    if (found < 0) entries.splice(index, 0, { station: published.station, published, lost: 0 });
  }
  return entries;
}

/** The planned lines, with each call that is not among them after the call that the train made before. */
export function scheduleOf(thread: Thread): Entry[] {
  const entries = plannedEntries(thread);
  let [index, late] = [-1, 0];
  for (const actual of thread.actual) {
    const [planned, published] = [plannedFor(thread, actual), publishedFor(thread, actual)];
    const due = published ?? planned;
    const found = due ? entries.findIndex((entry) => (entry.published ?? entry.planned) === due) : -1;
    const now = Math.max(0, deviationAt(thread, actual) ?? late, minutesOff(due?.arrival, actual.arrival) ?? 0);
    index = found < 0 ? index + 1 : found;
    entries.splice(index, found < 0 ? 0 : 1, {
      station: actual.station,
      planned,
      published,
      actual,
      lost: Math.max(0, now - late),
    });
    late = Math.max(0, deviationAt(thread, actual) ?? late);
  }
  return entries;
}

/** Adds the forecast to a train's lines. What the train has done since the forecast was made is not expected any more. */
export function withForecast(entries: readonly Entry[], { plan }: Pick<Thread, 'plan'>, forecast: Forecast): Entry[] {
  const { calls, firstCall, haltsAhead, waits } = forecast;
  const ahead = (entry: Entry, call: number): Entry => {
    const given = calls[call - firstCall];
    if (given?.station !== entry.station) return entry;
    const stop = stopOf(given);
    const { planned, actual } = entry;
    if (actual?.departure ?? (actual && !stop.departure)) return { ...entry, expectedHalts: stop.halts };
    const time = (name: 'arrival' | 'departure') => stop[name] && expectedTime(stop[name], planned?.[name]);
    return {
      ...entry,
      expected: { ...stop, arrival: actual ? undefined : time('arrival'), departure: time('departure') },
      expectedHalts: stop.halts,
      waits: waits.filter((wait) => wait.call === call),
    };
  };
  if (plan.length === 0)
    return [...entries, ...calls.map(({ station }, index) => ahead({ station, lost: 0 }, firstCall + index))];
  const lastMade = entries.findLastIndex(({ actual }) => actual);
  return entries.map((entry, index) => {
    if (!entry.planned || index < lastMade) return entry;
    const call = plan.indexOf(entry.planned);
    return call === firstCall - 1 ? { ...entry, expectedHalts: haltsAhead.map(haltStopOf) } : ahead(entry, call);
  });
}

/** The expected deviation at a call: that of its departure or, where the run ends, of its arrival. */
export function expectedDeviation({ planned, published: due = planned, expected }: Entry): number | undefined {
  return minutesOff(due?.departure, expected?.departure) ?? minutesOff(due?.arrival, expected?.arrival);
}

/** The line of the card for a cause of delay. That of a line section is the arrival off it, unless the loss lies before. */
export function entryOfCause(
  entries: readonly Entry[],
  { station, toward }: { station: string; toward?: string | null },
): Entry | undefined {
  const ends = entries.filter((entry) => entry.station === station || entry.station === toward);
  return ends.findLast(({ lost }) => lost > 0) ?? ends.at(-1);
}
