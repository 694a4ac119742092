import { type ActualStop, deviationAt, minutesOff, plannedFor, type Stop, type Thread } from './threads';

/** A line of a train's card: a planned call, an executed one, or both. */
export interface Entry {
  station: string;
  planned?: Stop;
  actual?: ActualStop;
  /** The minutes by which its lateness grew since the call before, on the way here and at the station. */
  lost: number;
}

/** The plan in order, with each call that is not in it after the call that the train made before. */
export function scheduleOf(thread: Thread): Entry[] {
  const entries: Entry[] = thread.plan.map((planned) => ({ station: planned.station, planned, lost: 0 }));
  let [index, late] = [-1, 0];
  for (const actual of thread.actual) {
    const planned = plannedFor(thread, actual);
    const found = planned ? entries.findIndex((entry) => entry.planned === planned) : -1;
    const now = Math.max(0, deviationAt(thread, actual) ?? late, minutesOff(planned?.arrival, actual.arrival) ?? 0);
    index = found < 0 ? index + 1 : found;
    entries.splice(index, found < 0 ? 0 : 1, {
      station: actual.station,
      planned,
      actual,
      lost: Math.max(0, now - late),
    });
    late = Math.max(0, deviationAt(thread, actual) ?? late);
  }
  return entries;
}

/** The line of the card for a cause of delay. That of a line section is the arrival off it, unless the loss lies before. */
export function entryOfCause(
  entries: readonly Entry[],
  { station, toward }: { station: string; toward?: string | null },
): Entry | undefined {
  const ends = entries.filter((entry) => entry.station === station || entry.station === toward);
  return ends.findLast(({ lost }) => lost > 0) ?? ends.at(-1);
}
