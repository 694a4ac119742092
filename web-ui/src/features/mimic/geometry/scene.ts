import { scaleQuantize } from 'd3-scale';
import { nameOf, type Section, type Signal, type Station, type Turnout } from '../../../api/line';
import type { Cell } from './cell';
import { type Label, Lettering, textWidth } from './labels';
import {
  ABOVE,
  BELOW,
  between,
  BLOCK,
  type Box,
  boxAround,
  distance,
  FONT,
  grouped,
  item,
  LEAD,
  segments,
  type Xy,
} from './measures';
import { type Network, sizeOf } from './network';
import { type LaidArm, layRails, sign } from './rails';
import { type PlacedCell, type Size, wrap } from './wrap';

export interface SectionShape {
  section: Section;
  /** The middle of its longest level stretch, where a train's number goes. */
  centre: Xy;
  label?: Label;
}

export interface SignalShape {
  signal: Signal;
  at: Xy;
  box: Box;
  /** A block signal goes without its name where there is no room. */
  label?: Label;
}

export interface PointShape {
  id: string;
  turnouts: { at: Xy; label: Label }[];
}

export interface EndShape extends LaidArm {
  centre: Xy;
  /** Where its flags are written. */
  note: Xy;
}

export interface CrossingShape {
  id: string;
  box: Box;
}

/** Everything on a mimic, in drawing units. It does not depend on the state of anything. */
export interface Scene extends Size {
  network: Network;
  scale: number;
  rails: Map<number, Xy[]>;
  stations: { station: Station; box: Box }[];
  sections: SectionShape[];
  signals: SignalShape[];
  points: PointShape[];
  ends: EndShape[];
  crossings: CrossingShape[];
  /** Buffer stops, and sidings that leave the described line. */
  stops: { at: Xy; buffer: boolean; outward: 1 | -1 }[];
  /** The names of the stations that tracks go on to, where the diagram breaks off. */
  destinations: Label[];
}

type Rails = ReadonlyMap<number, Xy[]>;

export function compose(network: Network, cells: readonly Cell[], window: Size, largestScale: number): Scene {
  const { rows, ...size } = wrap(cells, window, largestScale);
  const parts = rows.map((row) => composeRow(network, row));
  return {
    ...size,
    network,
    rails: new Map(parts.flatMap(({ rails }) => [...rails])),
    stations: parts.flatMap(({ stations }) => stations),
    sections: parts.flatMap(({ sections }) => sections),
    signals: parts.flatMap(({ signals }) => signals),
    points: parts.flatMap(({ points }) => points),
    ends: parts.flatMap(({ ends }) => ends),
    crossings: parts.flatMap(({ crossings }) => crossings),
    stops: parts.flatMap(({ stops }) => stops),
    destinations: parts.flatMap(({ destinations }) => destinations),
  };
}

/** Symbols take their places first. Labels follow, those that are always shown before those that zooming reveals. */
function composeRow(network: Network, row: readonly PlacedCell[]) {
  const { rails, arms } = layRails(network, row);
  const lettering = new Lettering();
  const nodes = nodePlaces(network, rails);
  const stations = row.map(stationShape);
  const masts = signalPlaces(network, rails, arms);
  const crossings = crossingShapes(network, rails);

  rails.forEach((points) => lettering.reserveRail(points));
  arms.forEach(({ root, tip }) => lettering.reserve(boxAround([root, tip], 4)));
  [...masts, ...crossings].forEach(({ box }) => lettering.reserve(box));
  stations.forEach(({ box }) => lettering.reserve({ ...box, bottom: box.top + 18 }));

  const named = (minor: boolean) =>
    masts
      .filter(({ signal }) => isMinor(signal) === minor)
      .map((mast) => ({ ...mast, label: signalLabel(lettering, mast) }));
  const main = named(false);
  const destinations = destinationLabels(network, lettering, arms);
  const ends = arms.map((arm) => endShape(lettering, arm));
  const points = pointShapes(network, lettering, nodes);
  const signals = [...main, ...named(true)];
  const sections = sectionShapes(network, lettering, rails);
  return { rails, stations, signals, crossings, destinations, ends, points, sections, stops: stops(network, nodes) };
}

/** Whether a signal's name is shown only close up. */
export function isMinor({ kind }: Pick<Signal, 'kind'>): boolean {
  return kind === 'SHUNTING' || kind === 'BLOCK';
}

function stationShape({ cell: { station, box, arms }, origin }: PlacedCell) {
  const forBuffers = (side: readonly unknown[]) => (side.length === 0 ? 12 : 0);
  return {
    station,
    box: {
      left: origin.x + box.left - forBuffers(arms.EVEN),
      right: origin.x + box.right + forBuffers(arms.ODD),
      top: origin.y + box.top - ABOVE,
      bottom: origin.y + box.bottom + BELOW,
    },
  };
}

function nodePlaces(network: Network, rails: Rails): Map<number, Xy> {
  const places = new Map<number, Xy>();
  for (const [index, points] of rails) {
    places.set(network.rail(index).from, item(points, 0)).set(network.rail(index).to, item(points, -1));
  }
  return places;
}

/** An entry signal stands at its station's border, whichever cell has the block in front of it. */
function signalPlaces(network: Network, rails: Rails, arms: readonly LaidArm[]): Omit<SignalShape, 'label'>[] {
  const atEnds = new Set(network.line.stations.flatMap(({ ends }) => ends.map(({ node }) => node)));
  const along = [...rails].flatMap(([index, points]) => {
    const rail = network.rail(index);
    const inBlock = network.section(rail.section).kind === 'BLOCK';
    return network
      .signalsBeside(rail)
      .filter(({ node }) => !(inBlock && atEnds.has(node)))
      .map((signal) => ({ signal, at: item(points, signal.parity === 'ODD' ? -1 : 0) }));
  });
  const entries = arms.flatMap(({ arm: { end }, root }) =>
    network
      .railsAt(end.node)
      .flatMap((rail) => network.signalsBeside(rail))
      .filter(({ node, parity }) => node === end.node && parity !== end.departing)
      .map((signal) => ({ signal, at: root })),
  );
  return [...entries, ...along].map(({ signal, at }) => {
    const { length, offset, radius } = sizeOf(signal);
    const way = signal.parity === 'ODD' ? 1 : -1;
    const corners = [
      { x: at.x, y: at.y + way * (offset - radius) },
      { x: at.x - way * length, y: at.y + way * (offset + radius) },
    ];
    return { signal, at, box: boxAround(corners) };
  });
}

function signalLabel(lettering: Lettering, { signal, at }: Omit<SignalShape, 'label'>): Label | undefined {
  const { length, offset, radius } = sizeOf(signal);
  const way = signal.parity === 'ODD' ? 1 : -1;
  const size = isMinor(signal) ? FONT.detail : FONT.label;
  const place = (behind: number, aside: number) => ({ x: at.x - way * behind, y: at.y + way * aside });
  const outside = offset + radius + size * 0.55;
  if (signal.kind === 'BLOCK')
    return lettering.offer(nameOf(signal.id), size, (half) => [place(length + half + 1.5, offset)]);
  return lettering.place(nameOf(signal.id), size, (half) => [
    place(length + half + 3, offset),
    place(length / 2, outside),
    place(-half - 1.5, offset),
    place(length / 2, -size * 0.45 - 4.5),
    place(half, outside),
    place(length - half, outside),
  ]);
}

/** Places above and below a spot, the nearest first. */
function around({ x, y }: Xy, rise: number, half: number): Xy[] {
  const shifts = [0, -half / 2, half / 2, -half - 2, half + 2];
  return [rise, rise + 6].flatMap((away) =>
    shifts.flatMap((shift) => [-away, away].map((dy) => ({ x: x + shift, y: y + dy }))),
  );
}

function pointShapes(network: Network, lettering: Lettering, nodes: ReadonlyMap<number, Xy>): PointShape[] {
  const turnouts = [...nodes].flatMap(([node, at]): { turnout: Turnout; at: Xy }[] => {
    const { turnout } = network.node(node);
    return turnout ? [{ turnout, at }] : [];
  });
  return [...grouped(turnouts, ({ turnout }) => turnout.point)].map(([id, ofPoint]) => ({
    id,
    turnouts: ofPoint.map(({ turnout, at }) => ({
      at,
      label: lettering.place(turnout.number, FONT.detail, (half) => around(at, 6.5, half)),
    })),
  }));
}

function sectionShapes(network: Network, lettering: Lettering, rails: Rails): SectionShape[] {
  return [...grouped(rails, ([index]) => network.rail(index).section)].map(([id, parts]) => {
    const worth = ([from, to]: [Xy, Xy]) => distance(from, to) * (from.y === to.y ? 10 : 1);
    const [from, to] = parts
      .flatMap(([, points]) => segments(points))
      .reduce((best, next) => (worth(next) > worth(best) ? next : best));
    const section = network.section(id);
    const centre = between(from, to, 0.5);
    const named = section.kind === 'SIDING' || section.kind === 'BLOCK';
    const places = () => [-7.5, 7.5].map((aside) => ({ x: centre.x, y: centre.y + aside }));
    return { section, centre, label: named ? lettering.offer(nameOf(id), FONT.detail, places) : undefined };
  });
}

function endShape(lettering: Lettering, laid: LaidArm): EndShape {
  const { arm, root } = laid;
  const way = sign(arm);
  const note = { x: root.x + way * 3, y: root.y + way * 12 };
  // Flags are rare on automatic block, so only semi-automatic block has room kept for them.
  if (arm.track.semiAutomatic) lettering.reserve(boxAround([note, { ...note, x: note.x + way * 40 }], 4));
  return { ...laid, note, centre: { x: root.x + (way * LEAD) / 2, y: root.y } };
}

function destinationLabels(network: Network, lettering: Lettering, arms: readonly LaidArm[]): Label[] {
  const broken = grouped(
    arms.filter(({ joined }) => !joined),
    ({ arm, tip }) => `${arm.far ?? ''} ${tip.x}`,
  );
  return [...broken.values()].flatMap((tracks) => {
    const { arm, root } = item(tracks, 0);
    const name = network.line.stations.find(({ id }) => id === arm.far)?.name;
    if (!name) return [];
    const { left, top, bottom } = boxAround(tracks.map(({ tip }) => tip));
    const room = Math.abs(left - root.x) + 8;
    const fits = Math.floor((name.length * room) / textWidth(name, FONT.label));
    const text = fits < name.length ? `${name.slice(0, Math.max(3, fits - 1))}…` : name;
    const places = (half: number) =>
      [bottom + 23, top - 23, bottom + 33].map((y) => ({ x: left + sign(arm) * (10 - half), y }));
    return [lettering.place(text, FONT.label, places)];
  });
}

function crossingShapes(network: Network, rails: Rails): CrossingShape[] {
  const spots = [...rails].flatMap(([index, points]) => {
    const rail = network.rail(index);
    const [from, to] = [item(points, 0), item(points, -1)];
    // The ends of a rail are where its signals stand, and the middle of a long one is where train numbers go.
    const aside = distance(from, to) > 2 * BLOCK ? 0.25 : 0;
    const share = scaleQuantize(
      [network.node(rail.from).ordinate, network.node(rail.to).ordinate],
      [0.5 - aside, 0.5 + aside],
    );
    return network.crossingsOn(rail).map(({ id, ordinate }) => ({ id, ...between(from, to, share(ordinate)) }));
  });
  return [...grouped(spots, ({ id }) => id)].map(([id, onTracks]) => {
    const { x } = item(onTracks, 0);
    const { top, bottom } = boxAround(onTracks);
    return { id, box: { left: x - 6, right: x + 6, top: top - 19, bottom: bottom + 12 } };
  });
}

function stops(network: Network, nodes: ReadonlyMap<number, Xy>): Scene['stops'] {
  return [...nodes].flatMap(([node, at]) => {
    const { shape } = network.node(node);
    const rail = item(network.railsAt(node), 0);
    const ends = shape === 'BUFFER' || (shape === 'EDGE' && network.section(rail.section).kind !== 'BLOCK');
    return ends ? [{ at, buffer: shape === 'BUFFER', outward: rail.to === node ? 1 : -1 }] : [];
  });
}
