import { nameOf, type Station, stationOf } from '../../../api/line';
import { item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import { BlockSpacing } from './blockSpacing';
import type { Bundle } from './bundle';
import { shortName, textWidth } from './labels';
import { ABOVE, BELOW, BESIDE, BLOCK, type Box, boxAround, LEAD, ROW, RUN, type Way, type Xy } from './measures';
import type { Site } from './site';

/** How a station's plan lies on the screen: -1 reverses an axis. A plan that is turned round has both reversed. */
export interface Orientation {
  x: Way;
  y: Way;
}

/** A bundle as it lies beside its site. */
export interface Lane extends Bundle {
  outward: Way;
  /** For each arm, its height at the site and its height beyond the fan. */
  roots: number[];
  ys: number[];
  spacing: BlockSpacing;
  /** What is written where it breaks off. */
  destination?: string;
  /** The room above its first track and below its last. */
  above: number;
  below: number;
}

export interface Side {
  /** From the top down. */
  lanes: Lane[];
  /** The width before its first block that carries the direction arrows. */
  lead: number;
  /** The width in which the lanes spread apart. */
  fan: number;
  /** The width of its blocks before any stretching. */
  elastic: number;
  /** The width that its destinations need. */
  lettered: number;
}

/** A site as it lies on the screen: the unit that is never broken between rows. */
export interface Cell {
  id: string;
  station?: Station;
  rails: Map<number, Xy[]>;
  box: Box;
  left: Side;
  right: Side;
}

/** Level track after the lead, for the entry signal and its name, before a line bends away. */
export const BEFORE_FAN = 34;
const FOR_BUFFERS = 12;

/** `nameSize` is the size in which halts and destinations are lettered. */
export function cellOf(network: Network, site: Site, orientation: Orientation, nameSize: number): Cell {
  const { station, rails = new Map<number, Xy[]>(), box = boxAround([{ x: 0, y: 0 }]) } = site.plan ?? {};
  const turn = ({ x, y }: Xy) => ({ x: x * orientation.x, y: y * orientation.y });
  const side = (outward: Way) => {
    const bundles = bundlesOn(site, orientation, outward);
    return fanned(
      bundles.map((bundle) => ({
        ...bundle,
        outward,
        roots: bundle.arms.map(({ row }) => row * ROW * orientation.y),
        ys: [],
        spacing: new BlockSpacing(network, bundle, nameSize),
        destination: destinationOf(network, bundle),
        above: BESIDE + (bundle.halts.length > 0 ? nameSize + 3 : 0),
        below: BESIDE + nameSize + 3,
      })),
      station ? LEAD : 0,
      nameSize,
    );
  };
  return {
    id: site.id,
    station,
    rails: new Map([...rails].map(([index, course]) => [index, course.map(turn)])),
    box: boxAround([turn({ x: box.left, y: box.top }), turn({ x: box.right, y: box.bottom })]),
    left: side(-1),
    right: side(1),
  };
}

/** The bundles on one side of the screen, from the top down. */
export function bundlesOn({ left, right }: Site, { x, y }: Orientation, outward: Way): Bundle[] {
  const bundles = outward === x ? right : left;
  return y > 0 ? bundles : bundles.toReversed().map((bundle) => ({ ...bundle, arms: bundle.arms.toReversed() }));
}

/** Where several lines lead to one station, the name of the line end there tells them apart. */
function destinationOf(network: Network, { ahead, behind, arms }: Bundle): string | undefined {
  if (ahead === undefined) return undefined;
  const { name, ends } = network.station(stationOf(ahead));
  const back = ends.filter(({ id }) => behind && stationOf(network.farEnd(id) ?? '') === stationOf(behind));
  return `${shortName(name)}${back.length > arms.length ? `, ${nameOf(ahead)}` : ''}`;
}

/** The widest lane runs straight on, and the others bend away from it until there is room for lettering between. */
function fanned(lanes: Lane[], lead: number, nameSize: number): Side {
  const weight = ({ arms, roots }: Lane) => arms.length * 1000 - Math.abs(item(roots, 0)) / ROW;
  const straight = lanes.indexOf(
    lanes.reduce((best, lane) => (weight(lane) > weight(best) ? lane : best), lanes[0] as Lane),
  );
  const from = (lane: Lane, top: number) => (lane.ys = lane.arms.map((_, index) => top + index * ROW));
  lanes.slice(straight).forEach((lane, index) => {
    const upper = index > 0 ? item(lanes, straight + index - 1) : undefined;
    from(lane, Math.max(item(lane.roots, 0), upper ? item(upper.ys, -1) + upper.below + lane.above : -Infinity));
  });
  for (let index = straight - 1; index >= 0; index--) {
    const [lane, lower] = [item(lanes, index), item(lanes, index + 1)];
    const bottom = Math.min(item(lane.roots, -1), item(lower.ys, 0) - lower.above - lane.below);
    from(lane, bottom - (lane.arms.length - 1) * ROW);
  }
  const bend = Math.max(0, ...lanes.flatMap(({ roots, ys }) => ys.map((y, index) => Math.abs(y - item(roots, index)))));
  return {
    lanes,
    lead,
    fan: bend > 0 ? BEFORE_FAN + (bend * RUN) / ROW + 4 : 0,
    elastic: Math.max(0, ...lanes.map(({ spacing }) => spacing.width)),
    lettered: Math.max(0, ...lanes.map(({ destination = '' }) => textWidth(destination, nameSize))),
  };
}

export function sideOf(cell: Cell, outward: Way): Side {
  return outward > 0 ? cell.right : cell.left;
}

/** A side that only runs on into its neighbour needs no room for a destination. */
export function sideWidth({ lanes, lead, fan, elastic, lettered }: Side, stretch: number, runsOn: boolean): number {
  if (lanes.length === 0) return 0;
  const blocks = lead + fan + Math.max(BLOCK / 2, elastic * stretch);
  return runsOn && lanes.length === 1 ? blocks : Math.max(blocks, (fan > 0 ? lead + fan : 0) + lettered + 4);
}

/** A station's background. */
export function groundOf({ box, left, right }: Cell): Box {
  return {
    left: box.left - (left.lanes.length === 0 ? FOR_BUFFERS : 0),
    right: box.right + (right.lanes.length === 0 ? FOR_BUFFERS : 0),
    top: box.top - ABOVE,
    bottom: box.bottom + BELOW,
  };
}
