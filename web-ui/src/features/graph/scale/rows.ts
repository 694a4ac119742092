import type { Chain, Station } from '../../../api/line';
import type { NullsOptional, Schema } from '../../../api/schema';

/** A station's axis or, when it is opened, the strip that holds its tracks. */
export interface Row {
  station: Station;
  top: number;
  bottom: number;
  /** The height of each track, by name. Empty unless the station is opened. */
  lanes: ReadonlyMap<string, number>;
  /** Whether the station already stands in a band above, as a junction does. */
  repeated: boolean;
}

/** A corridor's stations from top to bottom, so that odd trains run downward. */
export interface Band {
  id: string;
  rows: readonly Row[];
  byStation: ReadonlyMap<string, Row>;
}

export interface Layout {
  bands: readonly Band[];
  height: number;
}

const EDGE = 16;
const BETWEEN_BANDS = 26;
const LEAST_GAP = 22;
export const LANE = 13;

export function tracksOf(station: Station): string[] {
  return station.sections.flatMap(({ track }) => track ?? []);
}

/** The parts of the corridors that lie in an area, each with the next station beyond the border. */
export function corridorsIn({ corridors }: { corridors: readonly Chain[] }, area: Chain): Chain[] {
  return corridors.flatMap((corridor) => {
    const own = corridor.stations.map((id) => area.stations.includes(id));
    const stations = corridor.stations.slice(Math.max(0, own.indexOf(true) - 1), own.lastIndexOf(true) + 2);
    return own.includes(true) ? { ...corridor, stations } : [];
  });
}

/** Shares out pixels by distance, except that no gap is less than the least. The sum may exceed the room. */
export function gapsFor(distances: readonly number[], room: number): number[] {
  let perMetre = Infinity;
  for (let tight = -1; ;) {
    const free = distances.filter((metres) => metres > 0 && metres * perMetre > LEAST_GAP);
    if (distances.length - free.length === tight || free.length === 0) break;
    tight = distances.length - free.length;
    perMetre = (room - tight * LEAST_GAP) / free.reduce((sum, metres) => sum + metres);
  }
  return distances.map((metres) => Math.max(LEAST_GAP, metres > 0 ? metres * perMetre : 0));
}

/** Stacks corridors to fill a height, or to exceed it where their stations need more. */
export function layOut(
  corridors: readonly { id: string; stations: Station[] }[],
  opened: readonly string[],
  height: number,
): Layout {
  const all = corridors.flatMap(({ id, stations }) =>
    stations.map((station, index) => ({ band: id, station, above: stations[index - 1] })),
  );
  const entries = all.map((entry, index) => {
    const repeated = all.findIndex(({ station }) => station === entry.station) < index;
    return {
      ...entry,
      repeated,
      tracks: !repeated && opened.includes(entry.station.id) ? tracksOf(entry.station) : [],
    };
  });
  const depth = (tracks: string[]) => (tracks.length > 0 ? (tracks.length + 1) * LANE : 0);
  const fixed = entries.reduce(
    (sum, { tracks }) => sum + depth(tracks),
    2 * EDGE + (corridors.length - 1) * BETWEEN_BANDS,
  );
  const gaps = gapsFor(
    entries.flatMap(({ station, above }) => (above ? Math.abs(station.ordinate - above.ordinate) : [])),
    height - fixed,
  );
  let y = EDGE - BETWEEN_BANDS;
  const rows = entries.map(({ band, station, above, repeated, tracks }) => {
    y += above ? (gaps.shift() ?? 0) : BETWEEN_BANDS;
    // Half a pixel makes a hairline sharp.
    const top = Math.floor(y) + 0.5;
    y += depth(tracks);
    const lanes = new Map(tracks.map((track, index) => [track, top + (index + 1) * LANE]));
    return { band, station, repeated, lanes, top, bottom: top + depth(tracks) };
  });
  const bands = corridors.map(({ id }) => {
    const own = rows.filter(({ band }) => band === id);
    return { id, rows: own, byStation: new Map(own.map((row) => [row.station.id, row])) };
  });
  return { bands, height: Math.floor(y + EDGE) };
}

/** The height of an ordinate on the line between two stations. */
export function heightBetween(a: Row, b: Row, ordinate: number): number {
  const [upper, lower] = a.top < b.top ? [a, b] : [b, a];
  const share = (ordinate - upper.station.ordinate) / (lower.station.ordinate - upper.station.ordinate) || 0;
  return upper.bottom + Math.min(1, Math.max(0, share)) * (lower.top - upper.bottom);
}

/** The rows of two stations in the first band that has both. */
export function rowsOf({ bands }: Layout, one: string, other: string): [Row, Row] | undefined {
  for (const { byStation } of bands) {
    const [a, b] = [byStation.get(one), byStation.get(other)];
    if (a && b) return [a, b];
  }
  return undefined;
}

/** A station, one of its tracks, or the line from it toward a neighbour. */
export type Place = NullsOptional<Schema<'Place'>>;

/** What lies at a height. A station's axis takes in the few pixels around it. */
export function placeAt({ bands }: Layout, y: number): Place | undefined {
  const reach = 5;
  for (const { rows } of bands) {
    for (const [index, { station, top, bottom, lanes }] of rows.entries()) {
      const next = rows[index + 1];
      if (y >= top - reach && y <= bottom + reach) {
        return { station: station.id, track: [...lanes].find(([, lane]) => Math.abs(lane - y) <= LANE / 2)?.[0] };
      }
      if (next && y > bottom && y < next.top - reach) return { station: station.id, toward: next.station.id };
    }
  }
  return undefined;
}
