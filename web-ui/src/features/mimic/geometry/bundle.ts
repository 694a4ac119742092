import { type Halt, type LineEnd, type LineTrack, type Parity, type Station, stationOf } from '../../../api/line';
import { item } from '../../../api/lists';
import type { Network, Rail } from '../../../api/network';
import { type Way } from './measures';

/** The part of a line track that is drawn on one side of one site. */
export interface Arm {
  /** Absent at a site on the open line. */
  end?: LineEnd;
  /** The row on which it leaves its site. */
  row: number;
  track: LineTrack;
  /** Whether offsets along its line section rise or fall away from the site. */
  outward: Way;
  /** From the site outward, each between two distances, which are offsets in whole metres times `outward`. */
  stretches: { rail: Rail; near: number; far: number }[];
}

/** Line tracks that lie side by side at both their stations, so that they can be drawn as one band of lines. */
export interface Bundle {
  id: string;
  site: string;
  /** The bundle that continues it, and that one's site, unless it leaves the described line. */
  far?: { id: string; site: string };
  /** One of the line ends that it comes to next, and one of those that it comes from. */
  ahead?: string;
  behind?: string;
  /** From the top down. */
  arms: Arm[];
  /** Those that lie beside any of its arms, each with its distance, which is half a metre off any joint. */
  halts: { halt: Halt; at: number }[];
}

/** The bundles on the side of a station's plan that trains of a direction leave by, from the top down. */
export function bundlesOf(network: Network, station: Station, side: Parity, shown: ReadonlySet<string>): Bundle[] {
  const groups: Required<Arm>[][] = [];
  for (const end of endsOn(network, station, side)) {
    const track = network.lineTrackAt(end.id);
    if (!track) continue;
    const last = groups.at(-1);
    const next = armOf(network, end, track, shown);
    if (last && sideBySide(network, item(last, -1), next)) last.push(next);
    else groups.push([next]);
  }
  return groups.map((arms) => {
    const id = item(arms.map(({ end }) => end.id).sort(), 0);
    const [ahead] = arms.flatMap(({ end }) => network.farEnd(end.id) ?? []).sort();
    const far = ahead === undefined ? undefined : { id: ahead, site: stationOf(ahead) };
    return { id, site: station.id, far, ahead, behind: id, arms, halts: haltsBeside(network, arms) };
  });
}

export function haltsBeside(network: Network, arms: readonly Arm[]): Bundle['halts'] {
  const { track, outward } = item(arms, 0);
  return network
    .sectionOf(track)
    .halts.map((halt) => ({ halt, at: (Math.floor(halt.offset) + 0.5) * outward }))
    .filter(({ at }) => arms.some((arm) => passes(arm, at)));
}

/** The same stretches, as they are met from their other end. */
export function turnedBack(stretches: Arm['stretches']): Arm['stretches'] {
  return stretches.map(({ rail, near, far }) => ({ rail, near: -far, far: -near })).reverse();
}

export function passes({ stretches }: Arm, at: number): boolean {
  return stretches.some(({ near, far }) => near < at && at < far);
}

/** Whether two bundles have the same tracks in the same order. */
export function inSameOrder(one: Pick<Bundle, 'arms'>, other: Pick<Bundle, 'arms'>): boolean {
  return item(one.arms, 0).track === item(other.arms, 0).track;
}

function endsOn(network: Network, { ends }: Station, side: Parity): LineEnd[] {
  return ends
    .filter(({ departing }) => departing === side)
    .sort((one, other) => network.node(one.node).row - network.node(other.node).row);
}

function sideBySide(network: Network, one: Required<Arm>, other: Required<Arm>): boolean {
  if (one.track.section !== other.track.section || one.outward !== other.outward) return false;
  const [first, second] = [one, other].map(({ end }) => network.farEnd(end.id));
  if (first === undefined) return true;
  const station = network.station(stationOf(first));
  const side = station.ends.find(({ id }) => id === first)?.departing ?? 'ODD';
  const there = endsOn(network, station, side).map(({ id }): string | undefined => id);
  return Math.abs(there.indexOf(first) - there.indexOf(second)) === 1;
}

/**
 * Two shown stations share the track between them. An area also sees the whole of each track that leaves it, and a
 * station that is shown alone sees its own part, or else the nearest circuit.
 */
function armOf(network: Network, end: LineEnd, track: LineTrack, shown: ReadonlySet<string>): Required<Arm> {
  const { row } = network.node(end.node);
  const outward = track.low === end.id ? 1 : -1;
  const rails = track.pieces.map((index) => network.rail(index));
  let offset = track.start;
  const odd = rails.map((rail) => ({ rail, near: Math.round(offset), far: Math.round((offset += rail.length)) }));
  const all = outward > 0 ? odd : turnedBack(odd);
  const ofLow = countOfLow(track, rails);
  const own = all.slice(0, outward > 0 ? ofLow : all.length - ofLow);
  const farEnd = network.farEnd(end.id);
  if (farEnd !== undefined && shown.has(stationOf(farEnd))) return { end, row, track, outward, stretches: own };
  const approach = own.length > 0 ? own : all.filter(({ rail }) => rail.section === all[0]?.rail.section);
  return { end, row, track, outward, stretches: shown.size === 1 ? approach : all };
}

/** How many of a track's rails go with its low end. A track that comes back to its own station is halved. */
function countOfLow({ low, high }: LineTrack, rails: readonly Rail[]): number {
  if (low === undefined) return 0;
  if (high !== undefined && stationOf(high) === stationOf(low)) return Math.ceil(rails.length / 2);
  return rails.findLastIndex(({ section }) => stationOf(section) === stationOf(low)) + 1;
}
