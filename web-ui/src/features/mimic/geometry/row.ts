import { item, sum } from '../../../api/lists';
import { inSameOrder } from './bundle';
import { type Cell, groundOf, type Lane, sideOf, sideWidth } from './cell';
import { type Link, STUB, type Tip, turningRoom, uprightWidth } from './link';
import { type Box, moved, type Way, type Xy } from './measures';

/** A cell in its row. The origin is where its plan's own origin lies. */
export interface PlacedCell {
  cell: Cell;
  origin: Xy;
  /** The widths of its sides. */
  left: number;
  right: number;
}

/** Between cells that share a row but no track. */
const BREAK = 70;
export const MOST_STRETCH = 8;

/** The lanes by which a line runs straight on from one cell into the next on its right. */
export function joint(left: Cell | undefined, right: Cell | undefined): [Lane, Lane] | undefined {
  let widest: [Lane, Lane] | undefined;
  for (const lane of left?.right.lanes ?? []) {
    const next = right?.left.lanes.find(({ id }) => id === lane.far?.id);
    if (next && inSameOrder(lane, next) && lane.arms.length > (widest?.[0].arms.length ?? 0)) widest = [lane, next];
  }
  return widest;
}

/** The space between the tips of two cells that face each other. */
export function gapBetween(left: Cell, right: Cell): number {
  const turning = turningRoom(left.right) + turningRoom(right.left);
  return turning > 0 ? turning + STUB : 0;
}

/** Cells from left to right, starting at x = 0, each shifted so that the line runs straight on from its neighbour. */
export function placeRow(row: readonly Cell[], stretch: number) {
  const cells: PlacedCell[] = [];
  const links: Link[] = [];
  let x = roomToTurnBack(row, -1);
  row.forEach((cell, index) => {
    const previous = cells.at(-1);
    const lanes = joint(previous?.cell, cell);
    if (previous) x += lanes ? gapBetween(previous.cell, cell) : BREAK;
    const left = sideWidth(cell.left, stretch, lanes !== undefined);
    const right = sideWidth(cell.right, stretch, joint(cell, row[index + 1]) !== undefined);
    const y = previous && lanes ? previous.origin.y + item(lanes[0].ys, 0) - item(lanes[1].ys, 0) : 0;
    const placed = { cell, left, right, origin: { x: x + left - cell.box.left, y } };
    cells.push(placed);
    if (previous && lanes) {
      links.push({ from: lanes[0], to: lanes[1], axis: [tipOf(previous, lanes[0]), tipOf(placed, lanes[1])] });
    }
    x += left + cell.box.right - cell.box.left + right;
  });
  return { cells, links, width: x + roomToTurnBack(row, 1) };
}

/** The stretch, up to a limit, at which a row is as wide as its room. */
export function stretchFor(row: readonly Cell[], room: number, most: number): number {
  if (placeRow(row, most).width <= room) return most;
  let [fits, tooWide] = [1, most];
  while (tooWide - fits > 0.002) {
    const middle = (fits + tooWide) / 2;
    if (placeRow(row, middle).width <= room) fits = middle;
    else tooWide = middle;
  }
  return fits;
}

export function tipOf({ cell: { box }, origin, left, right }: PlacedCell, lane: Lane): Tip {
  const x = lane.outward > 0 ? box.right + right : box.left - left;
  return { lane, x: origin.x + x, y: origin.y + (item(lane.ys, 0) + item(lane.ys, -1)) / 2 };
}

export function tipsOf(placed: PlacedCell): Tip[] {
  return [...placed.cell.left.lanes, ...placed.cell.right.lanes].map((lane) => tipOf(placed, lane));
}

/** What a cell covers: its station, and each side with the lettering beside its lanes. */
export function coverOf({ cell, origin, left, right }: PlacedCell): Box[] {
  const side = (outward: Way, from: number, to: number) => {
    const { lanes } = sideOf(cell, outward);
    if (lanes.length === 0) return [];
    const top = Math.min(...lanes.map(({ ys, roots, above }) => Math.min(item(ys, 0), item(roots, 0)) - above));
    const bottom = Math.max(...lanes.map(({ ys, roots, below }) => Math.max(item(ys, -1), item(roots, -1)) + below));
    return [{ left: from, right: to, top, bottom }];
  };
  const { box } = cell;
  return [
    ...(cell.station ? [groundOf(cell)] : []),
    ...side(-1, box.left - left, box.left),
    ...side(1, box.right, box.right + right),
  ].map((each) => moved(each, origin));
}

/** Room at one end of a row for the lines that lead from there back to a station in it, as a ring does. */
function roomToTurnBack(row: readonly Cell[], outward: Way): number {
  const { lanes } = sideOf(item(row, outward > 0 ? -1 : 0), outward);
  return sum(lanes.filter(({ far }) => row.some(({ id }) => id === far?.site)).map(uprightWidth));
}
