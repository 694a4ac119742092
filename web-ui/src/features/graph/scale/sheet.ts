import { left, reached, type Stop } from '../model/threads';
import type { Layout, Row } from './rows';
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
  return { ...period, ...layout, width, perMinute: perMs * MINUTE, x: (instant) => (instant - period.from) * perMs };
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
}

export function onSheet(sheet: Sheet, stops: readonly Stop[]): boolean {
  const [first, last] = [stops[0], stops.at(-1)];
  return first !== undefined && last !== undefined && reached(first) <= sheet.to && left(last) >= sheet.from;
}

/** Several layers, and each live row, ask again about journeys that have not changed. */
const traced = new WeakMap<Sheet, WeakMap<readonly Stop[], Visit[][]>>();

/** The unbroken strokes of a journey. It breaks where it leaves a corridor, and goes on in the band of the next. */
export function strokesOf<S extends Stop>(sheet: Sheet, stops: readonly S[]): Visit<S>[][] {
  const known = traced.get(sheet) ?? new WeakMap<readonly Stop[], Visit[][]>();
  const strokes = (known.get(stops) as Visit<S>[][] | undefined) ?? trace(sheet, stops);
  traced.set(sheet, known.set(stops, strokes));
  return strokes;
}

function trace<S extends Stop>(sheet: Sheet, stops: readonly S[]): Visit<S>[][] {
  const strokes: Visit<S>[][] = [];
  for (const { byStation } of sheet.bands) {
    const rows = stops.map(({ station }) => byStation.get(station));
    stops.forEach((stop, index) => {
      const [before, row, after] = [rows[index - 1], rows[index], rows[index + 1]];
      if (!row || (row.repeated && !before && !after)) return;
      const lane = row.lanes.get(stop.track) ?? (row.top + row.bottom) / 2;
      const edge = (other?: Row) => (!other || other === row ? lane : other.top < row.top ? row.top : row.bottom);
      if (!before) strokes.push([]);
      strokes.at(-1)?.push({
        stop,
        row,
        lane,
        enters: [sheet.x(reached(stop)), edge(before)],
        leaves: [sheet.x(left(stop)), edge(after)],
      });
    });
  }
  return strokes;
}

export function cornersOf(stroke: readonly Visit[]): Xy[] {
  return stroke.flatMap(({ enters, leaves, lane, row }): Xy[] => {
    if (row.lanes.size > 0) return [enters, [enters[0], lane], [leaves[0], lane], leaves];
    return enters[0] === leaves[0] ? [enters] : [enters, leaves];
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
