import type { Area, Corridor, LineDrawing, LineSection, Station } from '../../../api/line';
import { type Place, placeOf, takesIn } from '../model/places';

/** A station's axis or, when it is opened, the strip that holds its tracks. */
export interface Row {
  station: Station;
  /** Its place in its band. */
  index: number;
  top: number;
  bottom: number;
  /** The height of each track, by name. Empty unless the station is opened. */
  lanes: ReadonlyMap<string, number>;
  /** Whether the station already has a row above, as a junction and the end of a ring do. */
  repeated: boolean;
}

/** The line section between two rows. */
export interface Link {
  section: LineSection;
  /** Whether its odd trains run downward. */
  odd: boolean;
  above: Row;
  below: Row;
}

/** A corridor's stations from top to bottom. */
export interface Band {
  id: string;
  name: string;
  rows: readonly Row[];
  /** Below each row but the last. */
  links: readonly Link[];
  /** A station that the corridor comes to twice has two rows. */
  byStation: ReadonlyMap<string, readonly Row[]>;
}

export interface Layout {
  bands: readonly Band[];
  height: number;
  /** All the line's, drawn or not. */
  sections: readonly LineSection[];
}

const EDGE = 16;
const BETWEEN_BANDS = 30;
const LEAST_GAP = 22;
/** The height of a halt's name. */
export const HALT_NAME = 11;
export const LANE = 13;

export function tracksOf(station: Station): string[] {
  return station.tracks.map(({ name }) => name);
}

/** The parts of the corridors that lie in an area, each with the next station beyond the border. */
export function corridorsIn({ corridors }: Pick<LineDrawing, 'corridors'>, area: Area): Corridor[] {
  return corridors.flatMap((corridor) => {
    const own = corridor.stations.map((id) => area.stations.includes(id));
    return own.includes(true) ? partOf(corridor, Math.max(0, own.indexOf(true) - 1), own.lastIndexOf(true) + 1) : [];
  });
}

/** Corridors often share their first or last sections. Where they are drawn together, only the first of them has those. */
export function withoutShared(corridors: readonly Corridor[]): Corridor[] {
  const drawn = new Set<string>();
  return corridors.flatMap((corridor) => {
    const own = corridor.way.map(({ section }) => !drawn.has(section));
    const [first, last] = [own.indexOf(true), own.lastIndexOf(true) + 1];
    corridor.way.forEach(({ section }) => drawn.add(section));
    if (own.length === 0) return corridor;
    return first < 0 ? [] : partOf(corridor, first, last);
  });
}

function partOf(corridor: Corridor, first: number, last: number): Corridor {
  return { ...corridor, stations: corridor.stations.slice(first, last + 1), way: corridor.way.slice(first, last) };
}

/** Shares out pixels by distance, except that no gap is less than its least. The sum may exceed the room. */
export function gapsFor(gaps: readonly { metres: number; least: number }[], room: number): number[] {
  let perMetre = Infinity;
  for (let known = -1; ;) {
    const tight = gaps.filter(({ metres, least }) => metres <= 0 || metres * perMetre <= least);
    if (tight.length === known || tight.length === gaps.length) break;
    known = tight.length;
    const free = gaps.reduce((sum, gap) => sum + (tight.includes(gap) ? 0 : gap.metres), 0);
    perMetre = (room - tight.reduce((sum, { least }) => sum + least, 0)) / free;
  }
  return gaps.map(({ metres, least }) => Math.max(least, metres > 0 ? metres * perMetre : 0));
}

/** Stacks corridors to fill a height, or to exceed it where their stations and halts need more. */
export function layOut(
  line: Pick<LineDrawing, 'stations' | 'lineSections'>,
  corridors: readonly Pick<Corridor, 'id' | 'name' | 'stations' | 'way'>[],
  opened: readonly string[],
  height: number,
): Layout {
  const stations = new Map(line.stations.map((station) => [station.id, station]));
  const sections = new Map(line.lineSections.map((section) => [section.id, section]));
  const seen = new Set<string>();
  const entries = corridors.flatMap(({ id: band, stations: ids, way }) =>
    ids.flatMap((id, index) => {
      const [station, step, repeated] = [stations.get(id), way[index - 1], seen.has(id)];
      const section = step && sections.get(step.section);
      seen.add(id);
      if (!station) return [];
      const tracks = !repeated && opened.includes(id) ? tracksOf(station) : [];
      return { band, station, index, repeated, tracks, over: section && { section, odd: step.direction === 'ODD' } };
    }),
  );
  const depth = (tracks: string[]) => (tracks.length > 0 ? (tracks.length + 1) * LANE : 0);
  const fixed = entries.reduce(
    (sum, { tracks }) => sum + depth(tracks),
    2 * EDGE + (corridors.length - 1) * BETWEEN_BANDS,
  );
  const gaps = gapsFor(
    entries.flatMap(({ over }) =>
      over ? { metres: over.section.length, least: LEAST_GAP + HALT_NAME * over.section.halts.length } : [],
    ),
    height - fixed,
  );
  let y = EDGE - BETWEEN_BANDS;
  const placed = entries.map(({ band, over, tracks, ...row }) => {
    y += over ? (gaps.shift() ?? 0) : BETWEEN_BANDS;
    // Half a pixel makes a hairline sharp.
    const top = Math.floor(y) + 0.5;
    y += depth(tracks);
    const lanes = new Map(tracks.map((track, index) => [track, top + (index + 1) * LANE]));
    return { band, over, row: { ...row, lanes, top, bottom: top + depth(tracks) } };
  });
  const bands = corridors.map(({ id, name }): Band => {
    const own = placed.filter(({ band }) => band === id);
    const rows = own.map(({ row }) => row);
    const links = own.flatMap(({ over, row }, index) => {
      const above = rows[index - 1];
      return over && above ? { ...over, above, below: row } : [];
    });
    const byStation = new Map(rows.map(({ station }) => [station.id, rows.filter((row) => row.station === station)]));
    return { id, name, rows, links, byStation };
  });
  return { bands, height: Math.floor(y + EDGE), sections: line.lineSections };
}

/** The height of an offset along a line section. */
export function heightOn({ section, odd, above, below }: Link, offset: number): number {
  const share = Math.min(1, Math.max(0, offset / section.length));
  return above.bottom + (odd ? share : 1 - share) * (below.top - above.bottom);
}

/** A link's halts from the top down. One has no room for its name if it is too near the name above or a station. */
export function haltsOn(link: Link) {
  let named = link.above.bottom + 2;
  return (link.odd ? link.section.halts : link.section.halts.toReversed()).map((halt) => {
    const y = heightOn(link, halt.offset);
    const room = y - named >= HALT_NAME && link.below.top - y >= HALT_NAME + 2;
    named = room ? y : named;
    return { halt, y, room };
  });
}

/** A station's first row. */
export function rowOf({ bands }: Layout, station: string): Row | undefined {
  return bands.flatMap(({ byStation }) => byStation.get(station) ?? [])[0];
}

/** The first link that is part of a place between two stations. */
export function linkAt({ bands }: Layout, place: Place): Link | undefined {
  return bands.flatMap(({ links }) => links).find(({ section }) => takesIn(place, section));
}

/** What lies at a height. A station's axis takes in the few pixels around it. */
export function placeAt({ bands, sections }: Layout, y: number): Place | undefined {
  const reach = 5;
  for (const { rows, links } of bands) {
    const row = rows.find(({ top, bottom }) => y >= top - reach && y <= bottom + reach);
    if (row) {
      const track = [...row.lanes].find(([, lane]) => Math.abs(lane - y) <= LANE / 2)?.[0];
      return { station: row.station.id, track };
    }
    const link = links.find(({ above, below }) => y > above.bottom && y < below.top);
    if (link) return placeOf(sections, link.section);
  }
  return undefined;
}
