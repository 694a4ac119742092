import type { Signal } from '../../../api/line';
import { item } from '../../../api/lists';

/** Lengths in drawing units, which are pixels at a scale of one. */
export const ROW = 28;
/** How far a diagonal runs across while it changes by one row. Every diagonal has this slope. */
export const RUN = 18;
export const TRACK = 132;
export const SIDING = 44;
export const BLOCK = 42;
/** The stretch between a station and its first block, which carries the direction arrow. */
export const LEAD = 20;
/** The gap in the leg that a point does not lie toward. */
export const OPEN_LEG = 7;
/** Room above a station's top row for signals and its name, and below its bottom row for signals. */
export const ABOVE = 40;
export const BELOW = 23;
/** Room on either side of a line track for its signals. */
export const BESIDE = 17;
/** The stub by which a siding leaves a line track. */
export const SPUR = { length: 16, rise: 11 };
/** Between bands, and between a line and a branch that is drawn beside it. */
export const BAND_GAP = 14;
export const PLATFORM = { length: 28, offset: 7.5, width: 3 } as const;

/** A signal stands to the right of its track, and its head ends at the joint. */
export const SIGNAL = {
  main: { length: 23, offset: 12, radius: 4.4 },
  block: { length: 12, offset: 10.5, radius: 3.2 },
  shunting: { length: 10, offset: 7.5, radius: 2.7 },
} as const;

export function sizeOf({ kind }: Pick<Signal, 'kind'>) {
  if (kind === 'SHUNTING') return SIGNAL.shunting;
  return kind === 'BLOCK' ? SIGNAL.block : SIGNAL.main;
}

export const FONT = { label: 10, detail: 6.5 } as const;

/**
 * Below this scale signals' names cannot be read. The overview leaves them out, and magnifies the names of places and
 * tracks and the trains' numbers. `mimic.css` does the drawing.
 */
export const OVERVIEW = { below: 0.7, magnified: 1.7 } as const;

export interface Xy {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Along an axis of the screen: 1 is right or down. */
export type Way = 1 | -1;

export function wayOf(difference: number): Way {
  return difference < 0 ? -1 : 1;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boxAround(points: readonly Xy[], margin = 0): Box {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return {
    left: Math.min(...xs) - margin,
    top: Math.min(...ys) - margin,
    right: Math.max(...xs) + margin,
    bottom: Math.max(...ys) + margin,
  };
}

export function moved(box: Box, { x, y }: Xy): Box {
  return { left: box.left + x, top: box.top + y, right: box.right + x, bottom: box.bottom + y };
}

export function plus(one: Xy, other: Xy): Xy {
  return { x: one.x + other.x, y: one.y + other.y };
}

export function overlap(one: Box, other: Box): number {
  const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
  const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return across > 1e-6 && down > 1e-6 ? across * down : 0;
}

export function rectangle({ left, top, right, bottom }: Box) {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function between(from: Xy, to: Xy, share: number): Xy {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function distance(from: Xy, to: Xy): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function segments(points: readonly Xy[]): [Xy, Xy][] {
  return points.slice(1).map((to, index) => [item(points, index), to]);
}

export function pathOf(lines: readonly (readonly Xy[])[]): string {
  return lines.map((line) => `M${line.map(({ x, y }) => `${+x.toFixed(2)} ${+y.toFixed(2)}`).join('L')}`).join('');
}
