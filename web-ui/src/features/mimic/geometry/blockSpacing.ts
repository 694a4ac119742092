import { stationOf, type Zone } from '../../../api/line';
import { item } from '../../../api/lists';
import type { Network, Road } from '../../../api/network';
import type { Arm, Bundle } from './bundle';
import { shortName, textWidth, zoneWidth } from './labels';
import { BLOCK, PLATFORM, SIGNAL, SPUR } from './measures';

/** Something along a bundle that needs room: a joint on one arm, or a road, a siding or a halt across them all. */
interface Mark {
  at: number;
  /** The arm of a joint. */
  arm?: Arm;
  /** Half the width of its symbol, and of its name. */
  symbol: number;
  name: number;
}

const CLEAR_OF_JOINT = SIGNAL.block.length + 3;
const ROAD = 6;
const CLEAR = 8;

/**
 * Where the distances along a bundle are drawn. Joints, roads, sidings and halts keep their real order across all its tracks.
 * Each gets the room that its symbol needs, and any more width is shared out by real distance.
 */
export class BlockSpacing {
  /** The least width. */
  readonly width: number;
  private readonly stops: { at: number; x: number }[] = [];

  constructor(network: Network, { arms, halts }: Bundle, nameSize: number) {
    const marks: Mark[] = [
      ...arms.flatMap((arm) => jointsOf(arm).map((at) => ({ at, arm, symbol: 0, name: 0 }))),
      ...arms.flatMap((arm) => roadsAlong(network, arm).map(({ at }) => ({ at, symbol: ROAD, name: ROAD }))),
      ...arms.flatMap((arm) => sidingsAlong(network, arm).map(({ at, half }) => ({ at, symbol: half, name: half }))),
      ...halts.map(({ halt, at }) => ({
        at,
        symbol: PLATFORM.length / 2,
        name: textWidth(shortName(halt.name), nameSize) / 2,
      })),
    ].sort((one, other) => one.at - other.at);
    const placed: (Mark & { x: number })[] = [];
    for (const at of new Set(marks.map((mark) => mark.at))) {
      const here = marks.filter((mark) => mark.at === at);
      const x = Math.max(0, ...here.flatMap((mark) => [mark.name, ...placed.map((each) => each.x + gap(each, mark))]));
      placed.push(...here.map((mark) => ({ ...mark, x })));
      this.stops.push({ at, x });
    }
    this.width = Math.max(0, ...placed.map(({ x, name }) => x + name));
  }

  /** How far along a given width a distance lies. */
  place(at: number, width: number): number {
    const next = Math.max(1, this.stops.findLastIndex((stop) => stop.at < at) + 1);
    const [before, after] = [item(this.stops, next - 1), this.stops[next] ?? item(this.stops, -1)];
    const [first, last] = [item(this.stops, 0), item(this.stops, -1)];
    const share = (from: number, to: number) => (to > from ? (at - from) / (to - from) : 0);
    return (
      before.x + (after.x - before.x) * share(before.at, after.at) + (width - this.width) * share(first.at, last.at)
    );
  }
}

/** The level crossings on an arm, each with its distance. */
export function roadsAlong(network: Network, { stretches, outward }: Arm): (Road & { at: number })[] {
  return stretches.flatMap(({ rail, near, far }) =>
    network.roadsOn(rail).map((road) => ({ ...road, at: distanceOf(road.metres, near, far, outward) })),
  );
}

/** The sidings that leave an arm, each with its distance and half the width of its spur and name. */
export function sidingsAlong(
  network: Network,
  { stretches, outward }: Arm,
): { lock: Zone; point: string; at: number; half: number }[] {
  return stretches.flatMap(({ rail, near, far }) =>
    [...new Set(stretches.map((stretch) => stationOf(stretch.rail.section)))]
      .flatMap((station) => network.station(station).zones)
      .flatMap((lock) =>
        lock.siding?.spot.piece === rail.index
          ? {
              lock,
              point: lock.siding.point,
              at: distanceOf(lock.siding.spot.metres, near, far, outward),
              half: (SPUR.length + zoneWidth(lock)) / 2,
            }
          : [],
      ),
  );
}

/** The distance of a place so far along a rail. It is never that of a joint. */
function distanceOf(metres: number, near: number, far: number, outward: number): number {
  const within = Math.min(Math.floor(metres), far - near - 1) + 0.5;
  return outward > 0 ? near + within : far - within;
}

function jointsOf({ stretches }: Arm): number[] {
  return stretches.flatMap(({ rail, near, far }, index) => [
    ...(index === 0 ? [near] : []),
    ...(stretches[index + 1]?.rail.section === rail.section ? [] : [far]),
  ]);
}

/** A lone block may stand for a whole line section, so it is long. */
function gap(one: Mark, other: Mark): number {
  if (one.arm && other.arm) return one.arm === other.arm ? BLOCK * (one.arm.track.semiAutomatic ? 2 : 1) : 0;
  if (one.arm ?? other.arm) return CLEAR_OF_JOINT + one.symbol + other.symbol;
  return one.name + other.name + CLEAR;
}
