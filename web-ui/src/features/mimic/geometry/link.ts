import { item, sum } from '../../../api/lists';
import type { Lane, Side } from './cell';
import { type Box, boxAround, distance, overlap, ROW, RUN, segments, wayOf, type Xy } from './measures';

/** Where a lane's drawing stops, at the height of its middle. */
export interface Tip extends Xy {
  lane: Lane;
}

/** The rails between the tips of two lanes that continue each other. */
export interface Link {
  from: Lane;
  to: Lane;
  /** The middle line, which is level and upright by turns. */
  axis: Xy[];
}

/** Level track between a tip and the first corner, which leaves room for a block signal. */
export const STUB = 26;
/** Between upright tracks. */
const PITCH = 12;
const CLEARANCE = 6;
/** How many places for an upright part are tried beside a tip. */
const UPRIGHTS = 8;

/** The width that a lane takes where it runs upright. */
export function uprightWidth({ arms }: Lane): number {
  return arms.length * PITCH + CLEARANCE;
}

/** The room beside a side in which its lanes can turn up or down. */
export function turningRoom({ lanes }: Side): number {
  return lanes.length > 1 ? sum(lanes.map(uprightWidth)) + STUB / 2 : 0;
}

/** The place of a lane's upright part, if that much room is left between it and the tip for others. */
export function uprightAt({ x, lane }: Tip, left: number): number {
  return x + lane.outward * (STUB + left + ((lane.arms.length - 1) * PITCH) / 2);
}

/** A link with one upright part, unless it would touch something or bring the tracks in the wrong order. */
export function linkBy(from: Tip, to: Tip, x: number, taken: readonly Box[]): Link | undefined {
  const level = Math.abs(from.y - to.y) < 0.01;
  const room = (tip: Tip) => (x - uprightAt(tip, 0)) * tip.lane.outward > -0.01;
  const facing = from.lane.outward !== to.lane.outward && (to.x - from.x) * from.lane.outward > -0.01;
  if (level ? !facing : !room(from) || !room(to)) return undefined;
  const axis = level ? [from, to] : [from, { x, y: from.y }, { x, y: to.y }, to];
  return inOrder(from, to) && isFree(from.lane, axis, taken) ? { from: from.lane, to: to.lane, axis } : undefined;
}

/** A link straight across the space between two tips, or a half turn if they point the same way. */
export function directLink(from: Tip, to: Tip, taken: readonly Box[]): Link | undefined {
  for (const x of [...uprights(from), ...uprights(to)]) {
    const link = linkBy(from, to, x, taken);
    if (link) return link;
  }
  return undefined;
}

/** The shortest link that goes round what lies between two tips, below it for choice. */
export function roundaboutLink(from: Tip, to: Tip, taken: readonly Box[]): Link | undefined {
  if (!inOrder(from, to)) return undefined;
  const { lane } = from;
  const clear = ((lane.arms.length - 1) * ROW) / 2 + CLEARANCE + 1;
  const detour = (y: number) => (Math.abs(y - from.y) + Math.abs(y - to.y)) * (y < from.y ? 2 : 1);
  const heights = [...new Set(taken.flatMap(({ top, bottom }) => [top - clear, bottom + clear]))]
    .filter((y) => Number.isFinite(y) && [from, to].every((tip) => Math.abs(y - tip.y) >= lane.arms.length * ROW))
    .sort((one, other) => detour(one) - detour(other));
  const leg = (tip: Tip, y: number, others: readonly Box[]) =>
    uprights(tip)
      .map((x) => [tip, { x, y: tip.y }, { x, y }])
      .find((axis) => isFree(lane, axis, others));
  for (const y of heights) {
    const out = leg(from, y, taken);
    const back = out && leg(to, y, [...taken, ...boxesAlong(lane, out)]);
    if (!out || !back) continue;
    const across = [item(out, -1), item(back, -1)];
    if (isFree(lane, across, taken)) return { from: lane, to: to.lane, axis: [...out, ...back.toReversed()] };
  }
  return undefined;
}

export function boxesOf({ from, axis }: Link): Box[] {
  return boxesAlong(from, axis);
}

/** The course of each track, in the order of the first lane's arms, with its corners cut. */
export function coursesOf({ from, axis }: Link): Xy[][] {
  return from.arms.map((_, index) => {
    const toRight = (index - (from.arms.length - 1) / 2) * from.outward;
    const shifts = segments(axis).map(([start, end], part) =>
      part % 2 === 0
        ? { x: 0, y: toRight * ROW * (part === 0 ? from.outward : wayOf(end.x - start.x)) }
        : { x: -toRight * PITCH * wayOf(end.y - start.y), y: 0 },
    );
    return cornersCut(
      axis.map(({ x, y }, corner) => {
        const parts = shifts.slice(Math.max(0, corner - 1), corner + 1);
        return { x: x + sum(parts.map((shift) => shift.x)), y: y + sum(parts.map((shift) => shift.y)) };
      }),
    );
  });
}

/** Tracks that do not cross keep their order between tips that point opposite ways, and reverse it in a half turn. */
function inOrder({ lane: one }: Tip, { lane: other }: Tip): boolean {
  return item(one.arms, 0).track === item(other.arms, one.outward === other.outward ? -1 : 0).track;
}

function uprights(tip: Tip): number[] {
  return Array.from({ length: UPRIGHTS }, (_, index) => uprightAt(tip, index * PITCH));
}

function isFree(lane: Lane, axis: readonly Xy[], taken: readonly Box[]): boolean {
  return boxesAlong(lane, axis).every((box) => taken.every((other) => overlap(box, other) === 0));
}

function boxesAlong({ arms }: Lane, axis: readonly Xy[]): Box[] {
  const high = ((arms.length - 1) * ROW) / 2 + CLEARANCE;
  return segments(axis).map(([start, end]) => {
    const { left, top, right, bottom } = boxAround([start, end]);
    const wide = Math.abs(start.y - end.y) < 0.01 ? 0 : ((arms.length - 1) * PITCH) / 2 + CLEARANCE;
    return { left: left - wide, top: top - high, right: right + wide, bottom: bottom + high };
  });
}

/** Every cut has the slope of the other diagonals. */
function cornersCut(points: readonly Xy[]): Xy[] {
  const cut = points.flatMap((corner, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return [corner];
    const [level, upright] = index % 2 === 1 ? [before, after] : [after, before];
    const rise = Math.min(ROW, Math.abs(upright.y - corner.y)) / 2;
    const ends = [
      { x: corner.x + (wayOf(level.x - corner.x) * rise * RUN) / ROW, y: corner.y },
      { x: corner.x, y: corner.y + wayOf(upright.y - corner.y) * rise },
    ];
    return index % 2 === 1 ? ends : ends.reverse();
  });
  return cut.filter((point, index) => index === 0 || distance(item(cut, index - 1), point) > 0.01);
}
