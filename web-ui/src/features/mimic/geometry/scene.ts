import { type LineEnd, nameOf, type Section, type Station, type Turnout } from '../../../api/line';
import { grouped, item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import { nameSize } from './arrangement';
import type { Band } from './band';
import { groundOf } from './cell';
import { type Label, Lettering } from './labels';
import {
  type CrossingShape,
  crossingShapes,
  type Destination,
  destinationLabels,
  type HaltShape,
  haltShapes,
  type SidingShape,
  sidingShapes,
} from './lineside';
import {
  between,
  type Box,
  boxAround,
  distance,
  FONT,
  LEAD,
  moved,
  OVERVIEW,
  segments,
  type Size,
  type Way,
  wayOf,
  type Xy,
} from './measures';
import { type LaidArm, layRails } from './rails';
import { isMinor, signalLabel, signalPlaces, type SignalShape } from './signals';
import { type Cells, wrap } from './wrap';

export interface SectionShape {
  section: Section;
  /** The middle of its longest level stretch, where a train's number goes. */
  centre: Xy;
  /** The length of that stretch, and the way across the screen in which odd movements run along it. */
  length: number;
  odd: Way;
  label?: Label;
}

export interface PointShape {
  id: string;
  turnouts: { at: Xy; label: Label }[];
}

export interface EndShape extends LaidArm {
  end: LineEnd;
  centre: Xy;
  /** Where its flags are written. */
  note: Xy;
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
  arms: LaidArm[];
  ends: EndShape[];
  crossings: CrossingShape[];
  sidings: SidingShape[];
  /** Buffer stops, and sidings that leave the described line. */
  stops: { at: Xy; buffer: boolean; outward: Way }[];
  halts: HaltShape[];
  destinations: Destination[];
}

type Rails = ReadonlyMap<number, Xy[]>;

export function compose(network: Network, cells: Cells, window: Size, largestScale: number): Scene {
  const { bands, ...size } = wrap(cells, window, largestScale);
  const parts = bands.map((band) => composeBand(network, band, nameSize(size.scale < OVERVIEW.below)));
  return {
    ...size,
    network,
    rails: new Map(parts.flatMap(({ rails }) => [...rails])),
    stations: parts.flatMap(({ stations }) => stations),
    sections: parts.flatMap(({ sections }) => sections),
    signals: parts.flatMap(({ signals }) => signals),
    points: parts.flatMap(({ points }) => points),
    arms: parts.flatMap(({ arms }) => arms),
    ends: parts.flatMap(({ ends }) => ends),
    crossings: parts.flatMap(({ crossings }) => crossings),
    sidings: parts.flatMap(({ sidings }) => sidings),
    stops: parts.flatMap(({ stops }) => stops),
    halts: parts.flatMap(({ halts }) => halts),
    destinations: parts.flatMap(({ destinations }) => destinations),
  };
}

/** Symbols take their places first. Labels follow, those that are always shown before those that zooming reveals. */
function composeBand(network: Network, band: Band, placeNames: number) {
  const { rails, arms } = layRails(band);
  const lettering = new Lettering();
  const nodes = nodePlaces(network, rails);
  const stations = band.cells.flatMap(({ cell, origin }) =>
    cell.station ? { station: cell.station, box: moved(groundOf(cell), origin) } : [],
  );
  const masts = signalPlaces(network, rails, arms);
  const crossings = crossingShapes(network, rails, arms);
  const sidings = sidingShapes(network, arms);

  rails.forEach((points) => lettering.reserveRail(points));
  arms.forEach(({ lead }) => {
    lettering.reserveRail(lead);
    lettering.reserve(boxAround(lead.slice(0, 2), 4));
  });
  [...masts, ...crossings, ...sidings].forEach(({ box }) => lettering.reserve(box));
  stations.forEach(({ box }) => lettering.reserve({ ...box, bottom: box.top + 18 }));

  const named = (minor: boolean) =>
    masts
      .filter(({ signal }) => isMinor(signal) === minor)
      .map((mast) => ({ ...mast, label: signalLabel(lettering, mast) }));
  const halts = haltShapes(lettering, arms, placeNames);
  const destinations = destinationLabels(lettering, arms, placeNames);
  const main = named(false);
  const ends = arms.flatMap((laid) => (laid.arm.end ? endShape(lettering, laid, laid.arm.end) : []));
  const points = pointShapes(network, lettering, nodes);
  const signals = [...main, ...named(true)];
  const sections = sectionShapes(network, lettering, rails);
  return {
    rails,
    stations,
    signals,
    crossings,
    sidings,
    halts,
    destinations,
    arms,
    ends,
    points,
    sections,
    stops: stops(network, rails),
  };
}

function nodePlaces(network: Network, rails: Rails): Map<number, Xy> {
  const places = new Map<number, Xy>();
  for (const [index, points] of rails) {
    places.set(network.rail(index).from, item(points, 0)).set(network.rail(index).to, item(points, -1));
  }
  return places;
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
    const worth = ([from, to]: [Xy, Xy]) => distance(from, to) * (Math.abs(from.y - to.y) < 0.01 ? 100 : 1);
    const [from, to] = parts
      .flatMap(([, points]) => segments(points))
      .reduce((best, next) => (worth(next) > worth(best) ? next : best));
    const section = network.section(id);
    const centre = between(from, to, 0.5);
    const named = section.kind === 'SIDING' || section.kind === 'BLOCK';
    const places = () => [-7.5, 7.5].map((aside) => ({ x: centre.x, y: centre.y + aside }));
    return {
      section,
      centre,
      length: distance(from, to),
      odd: wayOf(to.x - from.x),
      label: named ? lettering.offer(nameOf(id), FONT.detail, places) : undefined,
    };
  });
}

function endShape(lettering: Lettering, laid: LaidArm, end: LineEnd): EndShape {
  const { arm, root, way } = laid;
  const note = { x: root.x + way * 3, y: root.y + way * 12 };
  // Flags are rare on automatic block, so only semi-automatic block has room kept for them.
  if (arm.track.semiAutomatic) lettering.reserve(boxAround([note, { ...note, x: note.x + way * 40 }], 4));
  return { ...laid, end, note, centre: { x: root.x + (way * LEAD) / 2, y: root.y } };
}

function stops(network: Network, rails: Rails): Scene['stops'] {
  return [...rails].flatMap(([index, course]) => {
    const { from, to, section } = network.rail(index);
    return [from, to].flatMap((node) => {
      const { shape } = network.node(node);
      if (shape !== 'BUFFER' && (shape !== 'EDGE' || network.section(section).kind === 'BLOCK')) return [];
      const toward = node === to ? course : course.toReversed();
      const at = item(toward, -1);
      return [{ at, buffer: shape === 'BUFFER', outward: wayOf(at.x - item(toward, -2).x) }];
    });
  });
}
