import { item } from '../../../api/lists';
import type { Network, Road } from '../../../api/network';
import type { Arm, Bundle } from './bundle';
import { shortName, textWidth } from './labels';
import { BLOCK, PLATFORM, SIGNAL } from './measures';

/** Something along a bundle that needs room: a joint on one arm, or a road or a halt across them all. */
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
 * Where the distances along a bundle are drawn. Joints, roads and halts keep their real order across all its tracks.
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
    network.roadsOn(rail).map((road) => {
      const within = Math.min(Math.floor(road.metres), far - near - 1) + 0.5;
      return { ...road, at: outward > 0 ? near + within : far - within };
    }),
  );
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
