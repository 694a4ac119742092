import { between, distance, item, OPEN_LEG, type Xy } from './measures';
import type { Network, Rail } from './network';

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
  const onward = (among: Rail[], end: 'from' | 'to', node: number) => {
    const next = network.railsAt(node).filter((rail) => rail[end] === node && rail.section === section);
    return next.length === 0 || next.some((rail) => among.includes(rail));
  };
  let open = all.filter((rail) => !blocked(rail, rail.from) && !blocked(rail, rail.to));
  for (;;) {
    const among = open;
    open = among.filter((rail) => onward(among, 'from', rail.to) && onward(among, 'to', rail.from));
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
  const lines: Xy[][] = [];
  const endingAt = new Map<number, Xy[]>();
  for (const rail of rails.toSorted((a, b) => network.node(a.from).ordinate - network.node(b.from).ordinate)) {
    const course = courses.get(rail.index);
    if (!course) continue;
    const points = shortened(shortened(course, gap(rail, rail.from)).reverse(), gap(rail, rail.to)).reverse();
    const before = gap(rail, rail.from) === 0 ? endingAt.get(rail.from) : undefined;
    if (before) {
      endingAt.delete(rail.from);
      before.push(...points.slice(1));
    } else {
      lines.push(points);
    }
    if (gap(rail, rail.to) === 0) endingAt.set(rail.to, before ?? points);
  }
  return lines;
}

function shortened(points: readonly Xy[], by: number): Xy[] {
  const [first, second] = [item(points, 0), item(points, 1)];
  return [between(first, second, Math.min(0.9, by / (distance(first, second) || 1))), ...points.slice(1)];
}
