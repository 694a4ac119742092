import { expectedTime } from '../../../i18n/time';
import type { Expected } from '../model/expectedRuns';
import {
  type ActualStop,
  deviationAt,
  nearestCall,
  numberAt,
  plannedFor,
  reached,
  signed,
  stayOf,
  type Stop,
  type Thread,
} from '../model/threads';
import { LabelSpace, type Box } from './labelSpace';
import { minuteDigit } from './calendar';
import { onSheet, type Sheet, strokesOf, type Visit } from './sheet';
import { MINUTE } from './time';

export interface Label {
  key: string;
  kind: 'number' | 'digit' | 'late' | 'early';
  text: string;
  x: number;
  y: number;
  /** Degrees. */
  angle: number;
  thread: Thread;
  planned: boolean;
  /** The room that it takes. */
  boxes: Box[];
}

export interface Wishes {
  timeZone: string;
  plan: boolean;
  actual: boolean;
  deviation: boolean;
  /** The run that is lettered before all others. */
  selected?: string;
  expected?: readonly Expected[];
  /** Room that other texts have. */
  reserved: readonly Box[];
}

const LETTER = 7;
const LINE = 10;
/** A number is repeated along its thread at about this many pixels. */
const REPEAT = 420;
/** The pixels between the end of a stay and its number. */
const STAY_NUMBER = 40;
/** With fewer pixels to a minute than this, only the selected train has digits. */
const DIGITS_FROM = 1.5;
/** More digits than this cannot be read at a glance, and would slow the drawing. */
const MOST_DIGITS = 2500;

/** A train that is expected this near to its time runs along its plan. */
const ON_PLAN = 4 * MINUTE;

type Draft = Omit<Label, 'thread' | 'planned' | 'key'>;

interface Journey {
  thread: Thread;
  planned: boolean;
  strokes: Visit[][];
}

/** Places numbers, then deviations, then minute digits. What has no room is left out. */
export function letter(sheet: Sheet, threads: readonly Thread[], wishes: Wishes): Label[] {
  const space = new LabelSpace(sheet.width, sheet.height);
  wishes.reserved.forEach((box) => space.claim(box));
  const labels: Label[] = [];
  const put = ({ thread, planned }: Journey, name: string, draft: Draft) =>
    space.claim(...draft.boxes) &&
    labels.push({ ...draft, thread, planned, key: `${thread.run} ${planned} ${thread.plan.length} ${name}` }) > 0;

  function numbers(journey: Journey) {
    journey.strokes.forEach((stroke, part) => {
      let [since, written] = [REPEAT, ''];
      stroke.forEach((from, index) => {
        const to = stroke[index + 1];
        if (!to) return;
        const text =
          'row' in from.stop ? (from.stop as ActualStop).row.call.number : numberAt(journey.thread, from.stop);
        const placed =
          (since >= REPEAT || text !== written) && put(journey, `number ${part} ${index}`, numberOn(from, to, text));
        written = placed ? text : written;
        since = placed ? 0 : since + Math.hypot(to.leaves[0] - from.leaves[0], to.leaves[1] - from.leaves[1]);
      });
    });
  }

  /** A stay is named at intervals, since it may be many windows long. */
  function stay(thread: Thread) {
    for (const { enters, leaves, lane } of strokesOf(sheet, stayOf(thread, threads, sheet)).flat()) {
      for (let x = enters[0] + STAY_NUMBER; x < leaves[0] - STAY_NUMBER; x += REPEAT / 2) {
        put(
          { thread, planned: false, strokes: [] },
          `stay ${lane} ${x}`,
          upright('number', thread.number, x, lane - 9),
        );
      }
    }
  }

  function deviation(journey: Journey) {
    const last = journey.strokes
      .flat()
      .reduce<Visit | undefined>((a, b) => (a && a.leaves[0] > b.leaves[0] ? a : b), undefined);
    const minutes = last && !journey.planned && deviationAt(journey.thread, last.stop as ActualStop);
    if (!wishes.deviation || !minutes) return;
    const [text, kind] = [signed(minutes), minutes > 0 ? 'late' : 'early'] as const;
    const x = last.leaves[0] + 12 + (text.length * LETTER) / 2;
    [-8, 8].some((dy) => put(journey, 'deviation', upright(kind, text, x, last.lane + dy)));
  }

  function digits(journey: Journey) {
    if (journey.planned && journey.thread.revised?.cancelled) return;
    journey.strokes.forEach((stroke, part) =>
      stroke.forEach((_, index) =>
        digitsAt(stroke, index, wishes.timeZone).forEach((draft, which) =>
          put(journey, `${part} ${index} ${which}`, draft),
        ),
      ),
    );
  }

  const journeys = journeysOf(sheet, threads, wishes);
  const chosen = journeys.filter(({ thread }) => thread.run === wishes.selected);
  const others = journeys.filter(({ thread }) => thread.run !== wishes.selected);
  [numbers, deviation, digits].forEach((step) => chosen.forEach(step));
  [numbers, deviation].forEach((step) => others.forEach(step));
  threads.forEach(stay);
  let room = sheet.perMinute >= DIGITS_FROM ? MOST_DIGITS : 0;
  for (const planned of [false, true]) {
    const group = others.filter((journey) => journey.planned === planned);
    room -= group
      .flatMap(({ strokes }) => strokes.flat())
      .filter(({ enters: [x] }) => x >= 0 && x <= sheet.width).length;
    if (room >= 0) group.forEach(digits);
  }
  return labels;
}

/** The actual journeys, the expected ones, then the plans. A plan is not lettered where one of the others lies on it. */
function journeysOf(sheet: Sheet, threads: readonly Thread[], wishes: Wishes): Journey[] {
  const { expected = [] } = wishes;
  const plans = new Map(threads.map(({ run, plan }) => [run, plan]));
  const ahead = ({ run, plan, actual }: Thread) => {
    const end = expected.find((each) => each.run === run)?.stops.at(-1);
    if (end && plan.some((stop) => stop.station === end.station && Math.abs(reached(stop) - reached(end)) < ON_PLAN))
      return [];
    if (!wishes.actual || actual.length < 2) return plan;
    const done = new Set(actual.map((stop) => plannedFor({ plan }, stop)));
    return plan.slice(plan.findLastIndex((stop) => done.has(stop)) + 1);
  };
  const journey = (thread: Thread, planned: boolean, stops: readonly Stop[]) =>
    onSheet(sheet, stops) ? [{ thread, planned, strokes: strokesOf(sheet, stops) }] : [];
  return [
    ...(wishes.actual ? threads.flatMap((thread) => journey(thread, false, thread.actual)) : []),
    ...expected.flatMap(({ stops, ...run }) => {
      const plan = plans.get(run.run) ?? [];
      return journey(
        { ...run, plan: [], actual: [] },
        true,
        stops.map((stop) => asExpected(stop, plan)),
      );
    }),
    ...(wishes.plan ? threads.flatMap((thread) => journey(thread, true, ahead(thread))) : []),
  ];
}

/** A departure forecast for 12:07:55 is lettered 8 if it is booked for 12:08, as the duty officer's list has it. */
function asExpected(stop: Stop, plan: readonly Stop[]): Stop {
  const booked = nearestCall(plan, stop);
  const time = (name: 'arrival' | 'departure') => stop[name] && expectedTime(stop[name], booked?.[name]);
  return { ...stop, arrival: time('arrival'), departure: time('departure') };
}

function upright(kind: Label['kind'], text: string, x: number, y: number): Draft {
  return { kind, text, x, y, angle: 0, boxes: [{ x, y, width: text.length * LETTER, height: LINE - 1 }] };
}

/** A number lies along the upper side of the line between two stations. */
function numberOn({ leaves: [ax, ay] }: Visit, { enters: [bx, by] }: Visit, text: string): Draft {
  const angle = Math.atan2(by - ay, Math.max(0, bx - ax));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = [(ax + bx) / 2 + sin * 7.5, (ay + by) / 2 - cos * 7.5];
  const boxes = Array.from({ length: text.length }, (_, index) => {
    const along = (index - (text.length - 1) / 2) * LETTER;
    return { x: x + along * cos, y: y + along * sin, width: LINE, height: LINE };
  });
  return { kind: 'number', text, x, y, angle: (angle * 180) / Math.PI, boxes };
}

/**
 * A digit stands in the obtuse angle between the thread and the station's axis: an arrival on the side that the train
 * came from, and a departure or a pass on the side that it goes to.
 */
function digitsAt(stroke: readonly Visit[], index: number, timeZone: string): Draft[] {
  const [before, visit, after] = [stroke[index - 1], stroke[index], stroke[index + 1]];
  if (!visit) return [];
  const { stop, enters, leaves, row } = visit;
  const side = (other: Visit) => (other.row.top < row.top ? -7 : 7);
  const digit = (instant: number, x: number, y: number) =>
    upright('digit', String(minuteDigit(instant, timeZone)), x, y);
  const passes = stop.arrival === stop.departure && after !== undefined;
  return [
    ...(before && stop.arrival !== undefined && !passes
      ? [digit(stop.arrival, enters[0] + 4, enters[1] + side(before))]
      : []),
    ...(after && stop.departure !== undefined ? [digit(stop.departure, leaves[0] - 4, leaves[1] + side(after))] : []),
  ];
}
