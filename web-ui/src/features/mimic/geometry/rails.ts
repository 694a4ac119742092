import { type Arm, blocksOf, type Cell, partner, sideWidth } from './cell';
import { item, LEAD, ROW, RUN, type Xy } from './measures';
import type { Network } from './network';
import type { PlacedCell } from './wrap';

/** An arm as it lies in its row. */
export interface LaidArm {
  arm: Arm;
  /** Where it leaves the station, and where its drawing stops. */
  root: Xy;
  tip: Xy;
  /** Whether the track goes straight on into the neighbouring cell. */
  joined: boolean;
}

/** Room for the mark that says a track goes on elsewhere, so that it stays clear of the next cell. */
const CONTINUATION = 14;

/** The course of every rail of one row, each from its low end to its high one. */
export function layRails(network: Network, row: readonly PlacedCell[]) {
  const rails = new Map<number, Xy[]>();
  const arms: LaidArm[] = [];
  row.forEach((placed, index) => {
    const { cell, origin } = placed;
    for (const [rail, points] of cell.rails) {
      rails.set(
        rail,
        points.map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y })),
      );
    }
    for (const arm of [...cell.arms.EVEN, ...cell.arms.ODD]) {
      const neighbour = row[index + sign(arm)];
      const laid = layArm(arm, placed, neighbour?.cell);
      arms.push(laid);
      layBlocks(network, laid, rails);
      const next = partner(arm, neighbour?.cell);
      if (neighbour && next) meet(laid, next, neighbour.origin.y + next.y, rails);
    }
  });
  return { rails, arms };
}

export function sign({ end }: Arm): 1 | -1 {
  return end.departing === 'ODD' ? 1 : -1;
}

function layArm(arm: Arm, { cell, origin, stretch }: PlacedCell, neighbour: Cell | undefined): LaidArm {
  const side = cell.arms[arm.end.departing];
  const root = { x: origin.x + (sign(arm) > 0 ? cell.box.right : cell.box.left), y: origin.y + arm.y };
  const joined = partner(arm, neighbour) !== undefined;
  const crowded = !joined && side.some((other) => partner(other, neighbour));
  const length = sideWidth(side, stretch) - (crowded ? CONTINUATION : 0);
  return { arm, root, joined, tip: { x: root.x + sign(arm) * length, y: root.y } };
}

/** Blocks get equal shares of the arm, whatever their length. */
function layBlocks(network: Network, { arm, root, tip }: LaidArm, rails: Map<number, Xy[]>): void {
  let x = root.x + sign(arm) * LEAD;
  const share = (tip.x - x) / blocksOf(arm).length;
  for (const rail of arm.rails) {
    const whole = network.railsOf(rail.section).reduce((sum, part) => sum + network.span(part), 0);
    const ends = [x, (x += (share * network.span(rail)) / whole)];
    rails.set(
      rail.index,
      ends.sort((a, b) => a - b).map((end) => ({ x: end, y: root.y })),
    );
  }
}

/** Where two stations have the same track on different rows, it steps across on the last block of one of them. */
function meet({ arm, tip }: LaidArm, next: Arm, y: number, rails: Map<number, Xy[]>): void {
  const last = arm.rails.at(-1);
  const points = last && rails.get(last.index);
  if (!points || y === tip.y || (sign(arm) < 0 && next.rails.length > 0)) return;
  const step = [
    { x: tip.x - (sign(arm) * RUN * Math.abs(y - tip.y)) / ROW, y: tip.y },
    { x: tip.x, y },
  ];
  rails.set(last.index, sign(arm) > 0 ? [item(points, 0), ...step] : [...step.reverse(), item(points, -1)]);
}
