import type { HaltStop } from '../model/halts';
import { takesIn } from '../model/places';
import { left, reached, type Stop } from '../model/threads';
import { type Band, heightOn, type Layout, type Link, type Row } from './rows';
import { MINUTE, type Period, spanOf } from './time';

/** The drawing area that all layers share. It is wider than the window, and stays the same object while it only slides. */
export interface Sheet extends Period, Layout {
  width: number;
  /** Pixels. */
  perMinute: number;
  x: (instant: number) => number;
}

export function sheetOf(period: Period, width: number, layout: Layout): Sheet {
  const perMs = width / spanOf(period);
  return { ...layout, ...period, width, perMinute: perMs * MINUTE, x: (instant) => (instant - period.from) * perMs };
}

export type Xy = readonly [x: number, y: number];

/** A stop as it is drawn. On a closed station its three heights are the same. */
export interface Visit<S extends Stop = Stop> {
  stop: S;
  row: Row;
  /** Where the thread meets the station, and where it leaves it. */
  enters: Xy;
  leaves: Xy;
  lane: number;
  /** The stops at halts on the way to the next visit. */
  halts: { stop: HaltStop; enters: Xy; leaves: Xy }[];
}

export function onSheet(sheet: Sheet, stops: readonly Stop[]): boolean {
  const [first, last] = [stops[0], stops.at(-1)];
  return first !== undefined && last !== undefined && reached(first) <= sheet.to && left(last) >= sheet.from;
}

/** Several layers, and each live row, ask again about journeys that have not changed. */
const traced = new WeakMap<Sheet, WeakMap<readonly Stop[], Visit[][]>>();

/** The unbroken strokes of a journey. It breaks where it leaves a corridor, and where it goes round the end of a ring. */
export function strokesOf<S extends Stop>(sheet: Sheet, stops: readonly S[]): Visit<S>[][] {
  const known = traced.get(sheet) ?? new WeakMap<readonly Stop[], Visit[][]>();
  const strokes = (known.get(stops) as Visit<S>[][] | undefined) ?? trace(sheet, stops);
  traced.set(sheet, known.set(stops, strokes));
  return strokes;
}

function trace<S extends Stop>(sheet: Sheet, stops: readonly S[]): Visit<S>[][] {
  const sections = stops.map((stop, index) => sectionAfter(sheet, stop, stops[index + 1]));
  return sheet.bands.flatMap((band) => {
    const strokes: { stop: S; row: Row }[][] = [];
    let arrived: Row | undefined;
    stops.forEach((stop, index) => {
      const [from, to] = moveIn(band, stop, stops[index + 1], sections[index], arrived) ?? [];
      const alone = !arrived && !from && band.byStation.get(stop.station)?.find(({ repeated }) => !repeated);
      if (arrived) strokes.at(-1)?.push({ stop, row: arrived });
      if (from && from !== arrived) strokes.push([{ stop, row: from }]);
      if (alone) strokes.push([{ stop, row: alone }]);
      arrived = to;
    });
    return strokes.map((stroke) =>
      stroke.map(({ stop, row }, index) =>
        visitOf(sheet, band, stop, [stroke[index - 1]?.row, row, stroke[index + 1]?.row]),
      ),
    );
  });
}

const neighbours = new WeakMap<Layout['sections'], Map<string, string | undefined>>();

/** The line section between two stops, unless stations between them are missing. */
function sectionAfter({ sections }: Layout, stop: Stop, next?: Stop): string | undefined {
  if (!next || stop.onward) return stop.onward;
  const known = neighbours.get(sections) ?? new Map<string, string | undefined>();
  const key = `${stop.station} ${next.station}`;
  if (!known.has(key)) {
    const place = { station: stop.station, toward: next.station };
    neighbours.set(sections, known.set(key, sections.find((section) => takesIn(place, section))?.id));
  }
  return known.get(key);
}

/** The rows that a move joins in a band: those of its line section or, if it has none, the nearest two. */
function moveIn(band: Band, stop: Stop, next?: Stop, section?: string, arrived?: Row): [Row, Row] | undefined {
  const ends = band.byStation.get(next?.station ?? '') ?? [];
  const cost = ([from, to]: [Row, Row]) => 2 * Math.abs(to.index - from.index) + Number(from !== arrived);
  return (band.byStation.get(stop.station) ?? [])
    .flatMap((from) => ends.map((to): [Row, Row] => [from, to]))
    .filter(([from, to]) => section === undefined || linkBetween(band, from, to)?.section.id === section)
    .sort((a, b) => cost(a) - cost(b))[0];
}

function linkBetween({ links }: Band, one: Row, other?: Row): Link | undefined {
  return other && Math.abs(other.index - one.index) === 1 ? links[Math.min(one.index, other.index)] : undefined;
}

function visitOf<S extends Stop>(
  sheet: Sheet,
  band: Band,
  stop: S,
  [before, row, after]: [Row | undefined, Row, Row | undefined],
): Visit<S> {
  const lane = row.lanes.get(stop.track) ?? (row.top + row.bottom) / 2;
  const edge = (other?: Row) => (!other || other === row ? lane : other.top < row.top ? row.top : row.bottom);
  const link = linkBetween(band, row, after);
  const halts = (stop.halts ?? []).flatMap((each): Visit['halts'] => {
    const halt = link?.section.halts.find(({ id }) => id === each.halt);
    if (!link || !halt) return [];
    const y = heightOn(link, halt.offset);
    return [{ stop: each, enters: [sheet.x(each.arrival), y], leaves: [sheet.x(each.departure), y] }];
  });
  return {
    stop,
    row,
    lane,
    halts,
    enters: [sheet.x(reached(stop)), edge(before)],
    leaves: [sheet.x(left(stop)), edge(after)],
  };
}

export function cornersOf(stroke: readonly Visit[]): Xy[] {
  const level = ({ enters, leaves }: Pick<Visit, 'enters' | 'leaves'>) =>
    enters[0] === leaves[0] ? [enters] : [enters, leaves];
  return stroke.flatMap(({ enters, leaves, lane, row, halts }): Xy[] => {
    const here: Xy[] =
      row.lanes.size > 0 ? [enters, [enters[0], lane], [leaves[0], lane], leaves] : level({ enters, leaves });
    return [...here, ...halts.flatMap(level)];
  });
}

export function polyline(corners: readonly Xy[]): string {
  return corners
    .map(([x, y], index) => `${index ? 'L' : 'M'}${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`)
    .join('');
}

/** The SVG path of a journey. */
export function pathOf(sheet: Sheet, stops: readonly Stop[]): string {
  return strokesOf(sheet, stops)
    .map((stroke) => polyline(cornersOf(stroke)))
    .join('');
}

/** The station of a journey that is drawn nearest to a height. */
export function stationNear(sheet: Sheet, stops: readonly Stop[], y: number): string | undefined {
  const visits = strokesOf(sheet, stops).flat();
  return visits.sort((a, b) => Math.abs(a.lane - y) - Math.abs(b.lane - y))[0]?.stop.station;
}

/** How far a point is from a journey, in pixels. */
export function distanceTo(sheet: Sheet, stops: readonly Stop[], [x, y]: Xy): number {
  let least = Infinity;
  for (const corners of strokesOf(sheet, stops).map(cornersOf)) {
    corners.forEach(([ax, ay], index) => {
      const [bx, by] = corners[index + 1] ?? [ax, ay];
      const [dx, dy] = [bx - ax, by - ay];
      const share = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, Math.hypot(ax + share * dx - x, ay + share * dy - y));
    });
  }
  return least;
}
