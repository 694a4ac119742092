import {
  type LineDrawing,
  type LineSection,
  type LineTrack,
  type Piece,
  type Section,
  type Signal,
  type Station,
  stationOf,
  type TrackNode,
  kindOf,
} from './line';
import { grouped, item } from './lists';

export interface Rail extends Piece {
  index: number;
}

/** Where a level crossing's road meets a rail, in metres from the rail's `from` node. */
export interface Road {
  id: string;
  piece: number;
  metres: number;
}

const networks = new WeakMap<LineDrawing, Network>();

export function networkOf(line: LineDrawing): Network {
  const network = networks.get(line) ?? new Network(line);
  networks.set(line, network);
  return network;
}

/** A line with the look-ups that drawing it and following its rails need. */
export class Network {
  private readonly sections: Map<string, Section>;
  private readonly bySection: Map<string, Rail[]>;
  private readonly byNode: Map<number, { rail: Rail }[]>;
  private readonly byApproach: Map<number | undefined, Signal[]>;
  private readonly rails: Rail[];
  private readonly roads: Map<number, Road[]>;
  private readonly stations: Map<string, Station>;
  private readonly byEnd: Map<string | undefined, LineTrack>;
  private readonly onUnequippedSections: Set<string>;

  constructor(readonly line: LineDrawing) {
    this.rails = line.pieces.map((piece, index) => ({ ...piece, index }));
    this.sections = new Map(line.stations.flatMap(({ sections }) => sections.map((section) => [section.id, section])));
    this.stations = new Map(line.stations.map((station) => [station.id, station]));
    this.byEnd = new Map(line.lineTracks.flatMap((track) => [track.low, track.high].map((end) => [end, track])));
    this.roads = grouped(
      line.stations.flatMap(({ crossings }) =>
        crossings.flatMap(({ id, spots }) => spots.map((spot) => ({ id, ...spot }))),
      ),
      ({ piece }) => piece,
    );
    this.bySection = grouped(this.rails, (rail) => rail.section);
    const ends = this.rails.flatMap((rail) => [rail.from, rail.to].map((node) => ({ node, rail })));
    this.byNode = grouped(ends, ({ node }) => node);
    this.byApproach = grouped(
      line.stations.flatMap(({ signals }) => signals),
      (signal) => this.railsAt(signal.node).find(({ index }) => index !== signal.beyond)?.index,
    );
    const unequipped = new Set(
      line.lineTracks.filter((track) => !this.sectionOf(track).equipped).flatMap(({ pieces }) => pieces),
    );
    this.onUnequippedSections = new Set([
      ...[...unequipped].map((index) => this.rail(index).section),
      ...line.stations.flatMap(({ signals }) =>
        signals.filter(({ beyond }) => unequipped.has(beyond)).map(({ id }) => id),
      ),
    ]);
  }

  node(index: number): TrackNode {
    return item(this.line.nodes, index);
  }

  rail(index: number): Rail {
    return item(this.rails, index);
  }

  section(id: string): Section {
    const section = this.sections.get(id);
    if (!section) throw new RangeError(`The line has no ${id}`);
    return section;
  }

  station(id: string): Station {
    const station = this.stations.get(id);
    if (!station) throw new RangeError(`The line has no ${id}`);
    return station;
  }

  sectionOf(track: LineTrack): LineSection {
    const section = this.line.lineSections.find(({ id }) => id === track.section);
    if (!section) throw new RangeError(`The line has no ${track.section}`);
    return section;
  }

  /** Whether the centre gets indications of an object. */
  reports(object: string): boolean {
    return this.station(stationOf(object)).equipped && !this.onUnequippedSections.has(object);
  }

  /** The reception track that a circuit is the whole or a part of. */
  trackOf(object: string): Station['tracks'][number] | undefined {
    if (kindOf(object) !== 'section') return undefined;
    return this.stations.get(stationOf(object))?.tracks.find(({ sections }) => sections.includes(object));
  }

  railsOf(section: string): Rail[] {
    return this.bySection.get(section) ?? [];
  }

  railsAt(node: number): Rail[] {
    return (this.byNode.get(node) ?? []).map(({ rail }) => rail);
  }

  /** The signals that stand beside a rail, at either of its ends, facing a movement on it. */
  signalsBeside(rail: Rail): Signal[] {
    return this.byApproach.get(rail.index) ?? [];
  }

  /** The rails onto which a movement can go on when it leaves this one at a node. */
  railsBeyond(rail: Rail, node: number): Rail[] {
    const { turnout } = this.node(node);
    const others = this.railsAt(node).filter(({ index }) => index !== rail.index);
    if (turnout) return others.filter(({ index }) => rail.index === turnout.toe || index === turnout.toe);
    return others.length > 1 ? others.filter(({ to }) => (to === node) !== (rail.to === node)) : others;
  }

  /** Whether a movement's direction changes its label at a node, as it does where a rail turns back on a plan. */
  flipsAt(node: number): boolean {
    const [one, other, third] = this.railsAt(node);
    return one !== undefined && other !== undefined && !third && (one.to === node) === (other.to === node);
  }

  /** Whether a movement's direction changes its label between two circuits that meet. */
  flipsBetween(one: string, other: string): boolean {
    return this.railsOf(one)
      .flatMap(({ from, to }) => [from, to])
      .some((node) => this.flipsAt(node) && this.railsAt(node).some(({ section }) => section === other));
  }

  roadsOn(rail: Rail): Road[] {
    return this.roads.get(rail.index) ?? [];
  }

  lineTrackAt(end: string): LineTrack | undefined {
    return this.byEnd.get(end);
  }

  /** The end at which a train that leaves by this one arrives, unless it leaves the described line. */
  farEnd(end: string): string | undefined {
    const track = this.lineTrackAt(end);
    return track?.low === end ? track.high : track?.low;
  }

  /** Whether a node is an insulated joint. */
  divides(node: number): boolean {
    return new Set(this.railsAt(node).map(({ section }) => section)).size > 1;
  }
}
