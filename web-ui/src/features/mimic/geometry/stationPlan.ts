import type { Station } from '../../../api/line';
import { grouped, item } from '../../../api/lists';
import type { Network, Rail } from '../../../api/network';
import { type Box, boxAround, OPEN_LEG, ROW, RUN, type Way, wayOf, SIDING, SIGNAL, TRACK, type Xy } from './measures';
import { textWidth } from './labels';
import { Spacing } from './spacing';

/** A station between its line ends, with x = 0 in the middle of its tracks and y = 0 on row 0. */
export interface StationPlan {
  station: Station;
  rails: Map<number, Xy[]>;
  box: Box;
}

const SAME_ROW_GAP = 10;
/** The least length of one of a track's several circuits. */
const CIRCUIT = 66;
/** How far a rail that turns back reaches beyond its node, and how much of each corner is cut. */
const TURN = { x: 11, y: 8 };
/** A post is as wide as its name and one mark need, up to a limit. */
const HEADING = { size: 12.5, marks: 56, most: 210 };

/**
 * Turns ordinates into a schematic. Only their order on each row is kept: the tracks get one length, and the throats
 * are packed against them as closely as symbols and a single slope allow.
 */
export function planStation(network: Network, station: Station): StationPlan {
  const rails = station.sections.filter(({ kind }) => kind !== 'BLOCK').flatMap(({ id }) => network.railsOf(id));
  const axis = axisOf(network, station, rails);
  const spacing = new Spacing((node) => (network.node(node).ordinate > axis ? 1 : -1));
  const outward = rails.toSorted((a, b) => offAxis(network, a, axis) - offAxis(network, b, axis));

  for (const rail of outward) spacing.apart(rail.from, rail.to, run(network, rail) + level(network, rail));
  keepRowsInOrder(network, rails, spacing);
  alignTrackEnds(network, station, spacing);
  for (const rail of outward.filter((each) => rigid(network, each))) {
    spacing.apart(rail.to, rail.from, -run(network, rail) - level(network, rail));
  }

  const placed = (node: number) => ({ x: spacing.position(node), y: network.node(node).row * ROW });
  const nodes = [...rails.flatMap(({ from, to }) => [from, to]), ...station.ends.map(({ node }) => node)];
  const turns = rails.flatMap((rail) =>
    turningEnd(network, rail) === undefined ? [] : course(network, rail, placed(rail.from), placed(rail.to)),
  );
  const drawn = boxAround([{ x: 0, y: 0 }, ...nodes.map(placed), ...turns]);
  const heading = Math.min(HEADING.most, textWidth(station.name, HEADING.size) + HEADING.marks);
  const wider = Math.max(0, heading - (drawn.right - drawn.left)) / 2;
  const box = { left: drawn.left - wider, right: drawn.right + wider };
  const flush = new Map(station.ends.map(({ node, departing }) => [node, departing === 'ODD' ? box.right : box.left]));
  const at = (node: number) => ({ ...placed(node), x: flush.get(node) ?? placed(node).x });
  return {
    station,
    rails: new Map(rails.map((rail) => [rail.index, course(network, rail, at(rail.from), at(rail.to))])),
    box: { ...boxAround(nodes.map(placed)), ...box },
  };
}

/** Tracks that end abreast are drawn so, although one of them may need more length than the others. */
function alignTrackEnds(network: Network, { tracks }: Station, spacing: Spacing): void {
  const nodes = tracks
    .flatMap(({ sections }) => sections.flatMap((section) => network.railsOf(section)))
    .flatMap(({ from, to }) => [from, to])
    .filter((node) => network.divides(node) || network.node(node).shape === 'BUFFER');
  for (const abreast of grouped(new Set(nodes), (node) => network.node(node).ordinate).values()) {
    abreast.forEach((node, index) => spacing.apart(node, item(abreast, index - 1), 0));
  }
}

/** The middle of the track that is nearest to the station's own axis. */
function axisOf(network: Network, station: Station, rails: Rail[]): number {
  const middles = rails
    .filter((rail) => network.section(rail.section).kind === 'TRACK' && longest(network, rail))
    .map((rail) => network.node(rail.from).ordinate + rail.length / 2);
  return middles.sort((a, b) => Math.abs(a - station.ordinate) - Math.abs(b - station.ordinate))[0] ?? station.ordinate;
}

function offAxis(network: Network, rail: Rail, axis: number): number {
  return Math.max(network.node(rail.from).ordinate - axis, axis - network.node(rail.to).ordinate);
}

function longest(network: Network, rail: Rail): boolean {
  return network.railsOf(rail.section).every((other) => other.length <= rail.length);
}

/** The node at which a rail that changes its row turns back on the plan, if it does. */
function turningEnd(network: Network, rail: Rail): number | undefined {
  if (network.node(rail.to).row === network.node(rail.from).row) return undefined;
  const inPlan = ({ section }: Rail) => network.section(section).kind !== 'BLOCK';
  return [rail.to, rail.from].find((node) => network.flipsAt(node) && network.railsAt(node).every(inPlan));
}

function run(network: Network, rail: Rail): number {
  if (turningEnd(network, rail) !== undefined) return 0;
  return Math.abs(network.node(rail.to).row - network.node(rail.from).row) * RUN;
}

/** The least length of the level part of a rail. */
function level(network: Network, rail: Rail): number {
  const { kind } = network.section(rail.section);
  if (kind === 'TRACK' && longest(network, rail)) {
    const shared = (network.trackOf(rail.section)?.sections.length ?? 1) > 1;
    return shared && network.section(rail.section).track === undefined ? CIRCUIT : TRACK;
  }
  const nodes = [rail.from, rail.to].map((node) => network.node(node));
  const signals = network
    .signalsBeside(rail)
    .map((signal) => (signal.kind === 'SHUNTING' ? SIGNAL.shunting.length + 9 : 2 * SIGNAL.main.length + 6));
  const turnouts = nodes.filter((node) => node.turnout).length;
  const sloping = run(network, rail) > 0;
  return Math.max(
    kind === 'SIDING' && longest(network, rail) ? SIDING : 0,
    nodes.some(({ shape }) => shape === 'BUFFER' || shape === 'EDGE') ? 16 : 0,
    sloping ? 0 : 4 + OPEN_LEG * Math.max(1, turnouts),
    !sloping && turnouts > 0 && afterSignal(network, rail) ? 16 : 0,
    network.roadsOn(rail).length > 0 ? 26 : 0,
    ...signals,
  );
}

function afterSignal(network: Network, rail: Rail): boolean {
  const neighbours = [rail.from, rail.to].flatMap((node) => network.railsAt(node));
  return neighbours.some((other) =>
    network.signalsBeside(other).some(({ beyond, kind }) => beyond === rail.index && kind !== 'SHUNTING'),
  );
}

/** Bare diagonals and dead ends keep their least length, and level track takes up the slack. */
function rigid(network: Network, rail: Rail): boolean {
  const deadEnd = [rail.from, rail.to].some((node) => network.node(node).shape === 'BUFFER');
  return deadEnd || (run(network, rail) > 0 && level(network, rail) === 0);
}

/** The end of a rail at which its diagonal lies: the one where it is a turnout's leg, or else the one without a signal. */
function slopingEnd(network: Network, rail: Rail): number {
  const pull = (node: number) => {
    if (node === turningEnd(network, rail)) return 3;
    const { turnout, shape } = network.node(node);
    if (turnout) return turnout.toe === rail.index ? -1 : 2;
    if (network.signalsBeside(rail).some((signal) => signal.node === node)) return -2;
    return shape === 'BUFFER' ? -2 : Number(shape === 'DIAMOND' || network.node(node).row % 1 !== 0);
  };
  return pull(rail.to) > pull(rail.from) ? rail.to : rail.from;
}

/** Whatever shares a row keeps its order there, diagonals that only cross it included. Between rows, they may cross. */
function keepRowsInOrder(network: Network, rails: Rail[], spacing: Spacing): void {
  const nodes = [...new Set(rails.flatMap(({ from, to }) => [from, to]))];
  const marks = nodes.map((node) => ({ ...network.node(node), node, shift: 0 }));
  for (const rail of rails) {
    const node = slopingEnd(network, rail);
    const start = network.node(node);
    const rows = network.node(node === rail.from ? rail.to : rail.from).row - start.row;
    const toward = node === turningEnd(network, rail) ? 0 : node === rail.from ? 1 : -1;
    for (let step = 1; step < Math.abs(rows); step++) {
      const ordinate = start.ordinate + (toward * rail.length * step) / Math.abs(rows);
      marks.push({ ...start, ordinate, row: start.row + Math.sign(rows) * step, node, shift: toward * step * RUN });
    }
  }
  for (const row of grouped(
    marks.filter(({ row }) => Number.isInteger(row)),
    (mark) => mark.row,
  ).values()) {
    row.sort((a, b) => a.ordinate - b.ordinate);
    row.slice(1).forEach((right, index) => {
      const left = item(row, index);
      const joined = network.railsAt(left.node).some(({ to }) => to === right.node);
      // A rail that arrives from another row lies along this one for some way before its node.
      const tails = tail(network, left.node, 'from') + tail(network, right.node, 'to');
      if (!joined) spacing.apart(left.node, right.node, SAME_ROW_GAP + tails + left.shift - right.shift);
    });
  }
}

function tail(network: Network, node: number, end: 'from' | 'to'): number {
  const arriving = network.railsAt(node).filter((rail) => rail[end] === node && run(network, rail) > 0);
  return Math.max(
    0,
    ...arriving.filter((rail) => slopingEnd(network, rail) !== node).map((rail) => level(network, rail)),
  );
}

function course(network: Network, rail: Rail, from: Xy, to: Xy): Xy[] {
  const turning = turningEnd(network, rail);
  if (turning === rail.to) return [from, ...turn({ x: to.x, y: from.y }, to, 1)];
  if (turning === rail.from) return [...turn(from, { x: from.x, y: to.y }, -1), to];
  const across = run(network, rail);
  if (across === 0 || to.x - from.x - across < 0.01) return [from, to];
  const bend =
    slopingEnd(network, rail) === rail.from ? { x: from.x + across, y: to.y } : { x: to.x - across, y: from.y };
  return [from, bend, to];
}

/** Half an octagon between two points, one above the other. */
function turn(from: Xy, to: Xy, outward: Way): Xy[] {
  const cut = wayOf(to.y - from.y) * Math.min(TURN.y, Math.abs(to.y - from.y) / 3);
  const x = from.x + outward * TURN.x;
  return [from, { x, y: from.y + cut }, { x, y: to.y - cut }, to];
}
