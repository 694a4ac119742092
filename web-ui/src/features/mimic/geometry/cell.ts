import { type LineEnd, type LineTrack, type Parity, stationOf } from '../../../api/line';
import { BLOCK, LEAD, ROW } from './measures';
import type { Network, Rail } from './network';
import { planStation, type StationPlan } from './stationPlan';

/** The part of a line track that is drawn with one station. */
export interface Arm {
  end: LineEnd;
  track: LineTrack;
  /** The station at the other end, unless the track leaves the described line. */
  far?: string;
  /** From the station outward. */
  rails: Rail[];
  y: number;
}

/** A station with its arms: the unit that is never broken between rows. Each side is named by the trains leaving it. */
export interface Cell extends StationPlan {
  arms: Record<Parity, Arm[]>;
}

/** The cells of some stations, in the order of the corridors. A junction is drawn once, in its first corridor. */
export function cellsOf(network: Network, shown: readonly string[]): Cell[] {
  const { corridors, stations } = network.line;
  const ordered = new Set([...corridors.flatMap((corridor) => corridor.stations), ...shown]);
  return [...ordered]
    .flatMap((id) => stations.filter((station) => station.id === id && shown.includes(id)))
    .map((station) => {
      const side = (parity: Parity) =>
        station.ends.filter((end) => end.departing === parity).flatMap((end) => arm(network, end, shown));
      return { ...planStation(network, station), arms: { ODD: side('ODD'), EVEN: side('EVEN') } };
    });
}

/** Two shown stations share the track between them. An area also sees the whole of each track that leaves it. */
function arm(network: Network, end: LineEnd, shown: readonly string[]): Arm[] {
  const track = network.lineTrackAt(end.id);
  if (!track) return [];
  const farEnd = end.departing === 'ODD' ? track.high : track.low;
  const far = farEnd && stationOf(farEnd);
  const all = (end.departing === 'ODD' ? track.pieces : track.pieces.toReversed()).map((index) => network.rail(index));
  const own = all.filter(({ section }) => stationOf(section) === stationOf(end.id));
  const approach = own.length > 0 ? own : all.filter(({ section }) => section === all[0]?.section);
  const beyondArea = shown.length === 1 ? approach : all;
  return [
    { end, track, far, rails: far && shown.includes(far) ? own : beyondArea, y: network.node(end.node).row * ROW },
  ];
}

export function blocksOf({ rails }: Arm): string[] {
  return [...new Set(rails.map(({ section }) => section))];
}

/** The width of a side's blocks before any stretching. A lone block may stand for a whole line section, so it is long. */
export function elasticWidth(arms: readonly Arm[]): number {
  const widths = arms.map((each) => blocksOf(each).length * BLOCK * (each.track.semiAutomatic ? 2 : 1));
  return Math.max(0, ...widths);
}

export function sideWidth(arms: readonly Arm[], stretch: number): number {
  return arms.length === 0 ? 0 : LEAD + Math.max(BLOCK / 2, elasticWidth(arms) * stretch);
}

export function cellWidth({ box, arms }: Cell, stretch = 1): number {
  return sideWidth(arms.EVEN, stretch) + box.right - box.left + sideWidth(arms.ODD, stretch);
}

/** The arm of a neighbouring cell that continues this one. */
export function partner(one: Arm, neighbour: Cell | undefined): Arm | undefined {
  return neighbour?.arms[one.end.departing === 'ODD' ? 'EVEN' : 'ODD'].find(({ track }) => track === one.track);
}
