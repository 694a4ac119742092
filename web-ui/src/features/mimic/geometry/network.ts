import type { Crossing, LineDrawing, LineTrack, Piece, Section, Signal, TrackNode } from '../../../api/line';
import { grouped, item, SIGNAL } from './measures';

export interface Rail extends Piece {
  index: number;
}

/** A line with the look-ups that drawing it needs. */
export class Network {
  private readonly sections: Map<string, Section>;
  private readonly bySection: Map<string, Rail[]>;
  private readonly byNode: Map<number, { rail: Rail }[]>;
  private readonly byApproach: Map<number | undefined, Signal[]>;
  private readonly rails: Rail[];
  private readonly crossings: Crossing[];

  constructor(readonly line: LineDrawing) {
    this.rails = line.pieces.map((piece, index) => ({ ...piece, index }));
    this.sections = new Map(line.stations.flatMap(({ sections }) => sections.map((section) => [section.id, section])));
    this.crossings = line.stations.flatMap(({ crossings }) => crossings);
    this.bySection = grouped(this.rails, (rail) => rail.section);
    const ends = this.rails.flatMap((rail) => [rail.from, rail.to].map((node) => ({ node, rail })));
    this.byNode = grouped(ends, ({ node }) => node);
    this.byApproach = grouped(
      line.stations.flatMap(({ signals }) => signals),
      (signal) => this.railsAt(signal.node).find(({ index }) => index !== signal.beyond)?.index,
    );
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

  crossingsOn(rail: Rail): Crossing[] {
    return this.crossings.filter(
      ({ sections, ordinate }) =>
        sections.includes(rail.section) &&
        ordinate >= this.node(rail.from).ordinate &&
        ordinate <= this.node(rail.to).ordinate,
    );
  }

  lineTrackAt(end: string): LineTrack | undefined {
    return this.line.lineTracks.find(({ low, high }) => low === end || high === end);
  }

  /** Whether a node is an insulated joint. */
  divides(node: number): boolean {
    return new Set(this.railsAt(node).map(({ section }) => section)).size > 1;
  }

  /** Metres. */
  span(rail: Rail): number {
    return this.node(rail.to).ordinate - this.node(rail.from).ordinate;
  }
}

export function sizeOf({ kind }: Pick<Signal, 'kind'>) {
  if (kind === 'SHUNTING') return SIGNAL.shunting;
  return kind === 'BLOCK' ? SIGNAL.block : SIGNAL.main;
}
