import { wholeMinutes } from '../../../i18n/time';
import { estimateHalts, type HaltStop, haltStopOf } from './halts';
import { type Call, type Category, type ExecutedCall, keyOf, type PlannedRun } from './records';
import { lastInForce, latestRevisions, type RevisedRun } from './revisions';

/** A call with its times in epoch milliseconds. It has one of them at least. */
export interface Stop {
  station: string;
  track: string;
  arrival?: number;
  departure?: number;
  /** The line section to the next stop, where several lead there. */
  onward?: string;
  /** The stops at halts on the way to the next one. Those of a train that has run are estimated. */
  halts?: readonly HaltStop[];
  /** The number that the plan gives the train from here on. */
  newNumber?: string;
}

export interface ActualStop extends Stop {
  row: ExecutedCall;
}

/** One run on the graph: its plan, what it really did, or both. */
export interface Thread {
  run: string;
  /** The one that it carries now, or carried last. */
  number: string;
  /** The timetable's. */
  plannedNumber?: string;
  category: Category;
  /** As it now stands or, if it is cancelled, as it last stood. */
  plan: readonly Stop[];
  actual: readonly ActualStop[];
  /** The timetable's plan, if that differs. */
  published?: readonly Stop[];
  revised?: RevisedRun;
}

const NONE: readonly never[] = [];

export const reached = (stop: Stop) => stop.arrival ?? stop.departure ?? NaN;
export const left = (stop: Stop) => stop.departure ?? stop.arrival ?? NaN;

export function stopOf({ station, track, arrival, departure, onward, halts, newNumber }: Call): Stop {
  const instant = (text?: string | null) => (text ? Date.parse(text) : undefined);
  return {
    station,
    track,
    arrival: instant(arrival),
    departure: instant(departure),
    onward,
    newNumber,
    halts: halts?.map(haltStopOf),
  };
}

/** Reads each record once, so that whatever is drawn from an unchanged record need not be drawn again. */
function once<K extends object, V>(read: (record: K) => V): (record: K) => V {
  const known = new WeakMap<K, V>();
  return (record) => {
    const value = known.get(record) ?? read(record);
    known.set(record, value);
    return value;
  };
}

const plannedThread = once(({ id, number, category, calls }: PlannedRun): Thread => {
  return { run: id, number, plannedNumber: number, category, plan: calls.map(stopOf), actual: NONE };
});
const revisedThread = once((revised: RevisedRun): Thread => {
  const thread = plannedThread(revised.plan);
  const published = revised.published && plannedThread(revised.published);
  const differs = published && JSON.stringify(published.plan) !== JSON.stringify(thread.plan);
  // An added run whose making has been undone leaves no plan behind.
  const undone = revised.cancelled && !lastInForce(revised);
  return {
    ...thread,
    plannedNumber: published?.number ?? thread.number,
    plan: undone ? NONE : thread.plan,
    published: differs ? published.plan : undefined,
    revised,
  };
});
const actualStop = once((row: ExecutedCall) => ({
  key: keyOf(row),
  stop: { ...stopOf(row.call), onward: row.onward, row },
}));

/**
 * Joins the plan and its revisions with the executed rows. Of two rows with one key the later counts, so live rows go after stored ones.
 * A thread that is as it was among `before` stays the same object. `carried` has the numbers of the running trains, since one
 * that is renumbered between stations has no row to show it yet.
 */
export function threadsOf(
  planned: readonly PlannedRun[],
  rows: readonly ExecutedCall[],
  before: readonly Thread[] = [],
  carried: ReadonlyMap<string, string> = new Map(),
  revised: readonly RevisedRun[] = [],
): Thread[] {
  const latest = new Map(rows.map(actualStop).map(({ key, stop }) => [key, stop]));
  const byRun = new Map<string, ActualStop[]>();
  for (const stop of latest.values()) {
    if (stop.row.withdrawn || Number.isNaN(reached(stop))) continue;
    const stops = byRun.get(stop.row.call.run) ?? [];
    stops.push(stop);
    byRun.set(stop.row.call.run, stops);
  }
  const earlier = new Map(before.map((thread) => [thread.run, thread]));
  const threads = new Map(planned.map((run) => [run.id, plannedThread(run)]));
  for (const run of latestRevisions(revised)) threads.set(run.plan.id, revisedThread(run));
  for (const [run, actual] of byRun) {
    const last = actual.sort((a, b) => reached(a) - reached(b)).at(-1)?.row;
    if (last)
      threads.set(run, {
        plan: NONE,
        ...threads.get(run),
        run,
        number: last.call.number,
        category: last.category,
        actual,
      });
  }
  const drawn = [...threads.values()].filter(({ plan, actual }) => plan.length + actual.length > 0);
  return drawn.map((thread) => {
    const [number, old] = [carried.get(thread.run) ?? thread.number, earlier.get(thread.run)];
    const same =
      old?.plan === thread.plan &&
      old.revised === thread.revised &&
      old.number === number &&
      old.actual.length === thread.actual.length &&
      old.actual.every((stop, index) => stop.row === thread.actual[index]?.row);
    if (same) return old;
    return { ...thread, number, actual: alongPlan(thread) };
  });
}

/** Gives each executed stop what the plan says of the way to the next one: its line section, and its halts at estimated times. */
function alongPlan({ plan, actual: stops }: Thread): readonly ActualStop[] {
  if (!plan.some(({ halts, onward }) => halts ?? onward)) return stops;
  return stops.map((stop, index) => {
    const [from, next] = [plannedFor({ plan }, stop), stops[index + 1]];
    const to = from && plan[plan.indexOf(from) + 1];
    if (!from || !to || (next && next.station !== to.station)) return stop;
    const onward = stop.onward ?? from.onward;
    if (!next || stop.halts || !from.halts || onward !== from.onward) return { ...stop, onward };
    const planned = { left: left(from), reached: reached(to) };
    return { ...stop, onward, halts: estimateHalts(from.halts, planned, { left: left(stop), reached: reached(next) }) };
  });
}

/** The number under which a train left a planned call, or is to: the last that it had before, unless the plan changes it. */
export function numberAt(thread: Thread, stop: Stop): string {
  const { number, plan, actual } = thread;
  const numbers = plan.map((call) => actual.find((each) => plannedFor(thread, each) === call)?.row.call.number);
  const [index, last] = [plan.indexOf(stop), numbers.findLastIndex(Boolean)];
  if (index > last || index < 0)
    return plan.slice(last + 1, index + 1).findLast((call) => call.newNumber)?.newNumber ?? number;
  return numbers.slice(0, index + 1).findLast(Boolean) ?? actual[0]?.row.call.number ?? number;
}

/** The number that a train had at a station, or with which it entered a line section. */
export function numberIn(
  { number, actual }: Thread,
  { station, toward }: { station: string; toward?: string | null },
): string {
  return actual.find((stop) => stop.station === station || stop.station === toward)?.row.call.number ?? number;
}

/** Every number that a train has had, from the timetable's to its present one. */
export function numbersOf({ plannedNumber, actual, number }: Thread): string[] {
  return [...new Set([plannedNumber ?? [], actual.map(({ row }) => row.call.number), number].flat())];
}

/** Whole minutes late, or early if negative. Less than a minute is no deviation. */
export function minutesOff(planned: number | undefined, actual: number | undefined): number | undefined {
  return planned === undefined || actual === undefined ? undefined : wholeMinutes(actual - planned);
}

export function plannedFor({ plan }: Pick<Thread, 'plan'>, stop: ActualStop): Stop | undefined {
  return plan.filter(({ station }) => station === stop.station)[stop.row.visit];
}

/** The timetable's call for one that was planned or made, if the timetable differs from the plan and has that call. */
export function publishedFor({ plan, published }: Thread, stop: Stop | ActualStop): Stop | undefined {
  const here = ({ station }: Stop) => station === stop.station;
  return published?.filter(here)['row' in stop ? stop.row.visit : plan.filter(here).indexOf(stop)];
}

/** The call by which a train's punctuality is judged: the timetable's, or else the plan's. */
export function dueFor(thread: Thread, stop: ActualStop): Stop | undefined {
  return publishedFor(thread, stop) ?? plannedFor(thread, stop);
}

/** The stand at a run's end of a train that is stabled or turns back there, cut to a period. It is one stop, or none. */
export function stayOf(thread: Thread, all: readonly Thread[], period: { from: number; to: number }): Stop[] {
  const { plan, actual, revised } = thread;
  const end = plan.at(-1);
  if (!end || !revised?.plan.stays || revised.cancelled) return [];
  const stop = actual.find((each) => plannedFor(thread, each) === end) ?? end;
  const next = all.find(({ run }) => run === revised.continuedBy);
  const onward = next?.actual.find(({ departure }) => departure) ?? next?.plan[0];
  const arrival = Math.max(reached(stop), period.from);
  const departure = Math.min(onward ? left(onward) : revised.continuedBy ? arrival : Infinity, period.to);
  return arrival < departure ? [{ station: stop.station, track: stop.track, arrival, departure }] : [];
}

/** The planned call at a stop's station, or the nearest in time if the plan has several there. */
export function nearestCall(plan: readonly Stop[], stop: Stop): Stop | undefined {
  const off = (call: Stop) => Math.abs(reached(call) - reached(stop));
  return plan.filter(({ station }) => station === stop.station).sort((a, b) => off(a) - off(b))[0];
}

/** The deviation at a stop: that of its departure or, until then, of its arrival. */
export function deviationAt(thread: Thread, stop: ActualStop | undefined): number | undefined {
  const planned = stop && dueFor(thread, stop);
  return minutesOff(planned?.departure, stop?.departure) ?? minutesOff(planned?.arrival, stop?.arrival);
}

/** +7 or −2 */
export function signed(minutes: number): string {
  return minutes > 0 ? `+${minutes}` : String(minutes).replace('-', '−');
}

/** When a run began and ended, or is planned to where it has not begun. */
export function extentOf({ plan, actual }: Thread): { from: number; to: number } {
  const stops = actual.length > 0 ? actual : plan;
  return { from: Math.min(...stops.map(reached)), to: Math.max(...stops.map(left)) };
}

/** The threads with a number, present or former, that starts with a text, whole matches first and then the nearest to an instant. */
export function search(threads: readonly Thread[], text: string, near: number): Thread[] {
  const wanted = text.trim().toUpperCase();
  const numbers = (thread: Thread) => numbersOf(thread).map((each) => each.toUpperCase());
  const whole = (thread: Thread) => Number(numbers(thread).includes(wanted));
  const distance = (thread: Thread) => Math.abs(extentOf(thread).from - near);
  return threads
    .filter((thread) => wanted !== '' && numbers(thread).some((number) => number.startsWith(wanted)))
    .sort((a, b) => whole(b) - whole(a) || distance(a) - distance(b));
}
