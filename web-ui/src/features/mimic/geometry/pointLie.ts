import { item } from '../../../api/lists';
import type { Network, Rail } from '../../../api/network';
import { between, distance, OPEN_LEG, type Xy } from './measures';

/** A point's reported state: PLUS, MINUS, NONE or UNKNOWN. */
export type Lie = (point: string) => string;

const JOINT_GAP = 0.9;

/** The points whose turnouts lie in a section. */
export function pointsIn(network: Network, section: string): string[] {
  const nodes = network.railsOf(section).flatMap(({ from, to }) => [from, to]);
  return [...new Set(nodes.flatMap((node) => network.node(node).turnout?.point ?? []))];
}

/** The state in which a point leads over this rail, if the rail is a leg of the turnout at this node. */
function leg(network: Network, rail: Rail, node: number) {
  const { turnout } = network.node(node);
  if (!turnout || turnout.toe === rail.index) return undefined;
  return { point: turnout.point, position: turnout.plus === rail.index ? 'PLUS' : 'MINUS' };
}

/**
 * The rails of a section that a vehicle could run right through, as its points lie. A point without detection may lie
 * either way. If there is no way through, all are returned, so that a section's state is never hidden.
 */
export function throughRails(network: Network, section: string, lie: Lie): Rail[] {
  const all = network.railsOf(section);
  const blocked = (rail: Rail, node: number) => {
    const at = leg(network, rail, node);
    return at !== undefined && lie(at.point) === (at.position === 'PLUS' ? 'MINUS' : 'PLUS');
  };
  const onward = (among: Rail[], rail: Rail, node: number) => {
    const next = network.railsBeyond(rail, node).filter((each) => each.section === section);
    return next.length === 0 || next.some((each) => among.includes(each));
  };
  let open = all.filter((rail) => !blocked(rail, rail.from) && !blocked(rail, rail.to));
  for (;;) {
    const among = open;
    open = among.filter((rail) => onward(among, rail, rail.to) && onward(among, rail, rail.from));
    if (open.length === among.length) return open.length > 0 ? open : all;
  }
}

/** Joins rails into as few lines as it can, leaving a small gap at each joint and a wide one at each open leg. */
export function strokes(
  network: Network,
  courses: ReadonlyMap<number, Xy[]>,
  rails: readonly Rail[],
  lie: Lie,
): Xy[][] {
  const gap = (rail: Rail, node: number) => {
    const at = leg(network, rail, node);
    if (at && lie(at.point) !== at.position && lie(at.point) !== 'UNKNOWN') return OPEN_LEG;
    return network.divides(node) && Number.isInteger(network.node(node).row) ? JOINT_GAP : 0;
  };
  const lines: Stroke[] = [];
  for (const rail of rails) {
    const course = courses.get(rail.index);
    if (!course) continue;
    const points = shortened(shortened(course, gap(rail, rail.from)).reverse(), gap(rail, rail.to)).reverse();
    const [start, finish] = [rail.from, rail.to].map((node) => (gap(rail, node) === 0 ? node : undefined));
    lines.push(extended(reversed(extended(reversed({ points, start, finish }), lines)), lines));
  }
  return lines.map(({ points }) => points);
}

/** A line, with the nodes at its ends where another may be joined to it. */
interface Stroke {
  points: Xy[];
  start?: number;
  finish?: number;
}

function reversed({ points, start, finish }: Stroke): Stroke {
  return { points: points.toReversed(), start: finish, finish: start };
}

/** Takes from the others the one that goes on from a stroke's finish. The halves of a broken line do not meet. */
function extended(stroke: Stroke, others: Stroke[]): Stroke {
  for (const [index, other] of others.entries()) {
    const next = other.start === stroke.finish ? other : reversed(other);
    if (stroke.finish === undefined || next.start !== stroke.finish) continue;
    if (distance(item(stroke.points, -1), item(next.points, 0)) > 0.01) continue;
    others.splice(index, 1);
    return { points: [...stroke.points, ...next.points.slice(1)], start: stroke.start, finish: next.finish };
  }
  return stroke;
}

function shortened(points: readonly Xy[], by: number): Xy[] {
  const [first, second] = [item(points, 0), item(points, 1)];
  return [between(first, second, Math.min(0.9, by / (distance(first, second) || 1))), ...points.slice(1)];
}
