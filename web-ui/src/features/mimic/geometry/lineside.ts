import type { Halt, Zone } from '../../../api/line';
import { grouped, item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import { roadsAlong, sidingsAlong } from './blockSpacing';
import { passes } from './bundle';
import { type Label, type Lettering, shortName } from './labels';
import { BESIDE, between, BLOCK, type Box, boxAround, distance, PLATFORM, type Way, type Xy } from './measures';
import type { LaidArm } from './rails';

export interface CrossingShape {
  id: string;
  box: Box;
}

export interface SidingShape {
  lock: Zone;
  point: string;
  /** Where its point is, and whether its spur leads down the screen or up. */
  at: Xy;
  down: Way;
  box: Box;
}

export interface HaltShape {
  halt: Halt;
  platforms: Box[];
  label: Label;
}

/** The name of the station that a line goes on to, where the diagram breaks off. */
export interface Destination extends Label {
  /** The lane that breaks off, and the one that continues it. */
  from: string;
  to: string;
}

/** A road is drawn across all the tracks of a station's throat, or of a lane. */
export function crossingShapes(
  network: Network,
  rails: ReadonlyMap<number, Xy[]>,
  arms: readonly LaidArm[],
): CrossingShape[] {
  const inStations = [...rails].flatMap(([index, points]) => {
    const rail = network.rail(index);
    if (network.section(rail.section).kind === 'BLOCK') return [];
    const [from, to] = [item(points, 0), item(points, -1)];
    // The ends of a rail are where its signals stand, and the middle of a long one is where train numbers go.
    const aside = distance(from, to) > 2 * BLOCK ? 0.25 : 0;
    const share = (metres: number) => (metres < rail.length / 2 ? 0.5 - aside : 0.5 + aside);
    return network.roadsOn(rail).map(({ id, metres }) => ({ id, part: id, ...between(from, to, share(metres)) }));
  });
  const onLines = arms.flatMap(({ arm, lane, place }) =>
    roadsAlong(network, arm).map(({ id, at }) => ({ id, part: `${id} ${lane.id}`, ...place(at) })),
  );
  return [...grouped([...inStations, ...onLines], ({ part }) => part).values()].map((onTracks) => {
    const { id, x } = item(onTracks, 0);
    const { top, bottom } = boxAround(onTracks);
    return { id, box: { left: x - 6, right: x + 6, top: top - 19, bottom: bottom + 12 } };
  });
}

/** A siding lies below its track, but above the first of several. */
export function sidingShapes(network: Network, arms: readonly LaidArm[]): SidingShape[] {
  return arms.flatMap(({ arm, lane, place }) =>
    sidingsAlong(network, arm).map(({ lock, point, at, half }) => {
      const { x, y } = place(at);
      const down = lane.arms.length > 1 && arm === lane.arms[0] ? -1 : 1;
      const start = { x: x - half, y };
      return { lock, point, at: start, down, box: boxAround([start, { x: x + half, y: y + down * BESIDE }]) };
    }),
  );
}

/** A platform lies above each track, but below the last of several. The name is above them all. */
export function haltShapes(lettering: Lettering, arms: readonly LaidArm[], size: number): HaltShape[] {
  return [...grouped(arms, ({ lane }) => lane)].flatMap(([lane, tracks]) =>
    lane.halts.map(({ halt, at }) => {
      const platforms = tracks.flatMap(({ arm, place }, index) => {
        if (!passes(arm, at)) return [];
        const { x, y } = place(at);
        const top = y + (index > 0 && index === tracks.length - 1 ? 1 : -1) * PLATFORM.offset - PLATFORM.width / 2;
        return [{ left: x - PLATFORM.length / 2, right: x + PLATFORM.length / 2, top, bottom: top + PLATFORM.width }];
      });
      platforms.forEach((platform) => lettering.reserve(platform));
      const { x, y } = item(tracks, 0).place(at);
      return {
        halt,
        platforms,
        label: lettering.place(shortName(halt.name), size, () => [{ x, y: y - BESIDE - size / 2 }]),
      };
    }),
  );
}

/** Each is written below its lane, and ends where the lane does. */
export function destinationLabels(lettering: Lettering, arms: readonly LaidArm[], size: number): Destination[] {
  return arms.flatMap(({ arm, lane: { id, arms: all, far, destination }, joined, tip, way }) => {
    if (joined || arm !== all.at(-1) || !far || destination === undefined) return [];
    const places = (half: number) => [{ x: tip.x + way * (4 - half), y: tip.y + BESIDE + 2 + size / 2 }];
    return [{ ...lettering.place(destination, size, places), from: id, to: far.id }];
  });
}
