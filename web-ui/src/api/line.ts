import type { Schema } from './schema';

/** The answer of GET /api/v1/line. An object's id is `station:kind:name`; a station's id is its name alone. */
export type LineDrawing = Schema<'LineDrawing'>;

/** A label of one line section or one station's plan. Directions at two places cannot be compared. */
export type Parity = Signal['parity'];
export type ObjectKind = CommandType['kind'];

export type Area = Schema<'Area'>;

/** An area or a corridor. */
export type Chain = Area | Corridor;

/** Any path through the network. Its `way` has the line section between each station and the next. */
export type Corridor = Schema<'Corridor'>;

/** A line section, and a direction along it. */
export type Step = Schema<'DrawnStep'>;

/** Odd trains run from `from` to `to`. Offsets are metres from the axis of `from`, or of its only station. */
export type LineSection = Schema<'DrawnLineSection'>;

export type Halt = Schema<'DrawnHalt'>;

/** A station or a post. Its ordinate is its kilometre in metres, which is a label and gives no distance. */
export type Station = Schema<'DrawnStation'>;

/** A track circuit. The one that is named after a reception track has that track's name in timetables as `track`. */
export type Section = Schema<'DrawnSection'>;

/** `beyond` is the first piece behind it. */
export type Signal = Schema<'DrawnSignal'>;

export type LineEnd = Schema<'DrawnEnd'>;

export type Crossing = Schema<'DrawnCrossing'>;

export type Zone = Schema<'DrawnZone'>;

/** `end` is the track, line end or signal that is clicked as its end. */
export type Route = Schema<'DrawnRoute'>;

/** Odd trains leave from its `low` end. An end is absent where the track leaves the described line. */
export type LineTrack = Schema<'DrawnLineTrack'>;

/** Nodes and pieces are referred to by their index. */
export type TrackNode = Schema<'DrawnNode'>;

export type Turnout = Schema<'DrawnTurnout'>;

export type Piece = Schema<'DrawnPiece'>;

export type CommandType = Schema<'Command'>;

export function stationOf(id: string): string {
  return id.split(':', 1)[0] ?? id;
}

/** The variable of a route under `/stations/{id}`, for the station that an object belongs to. */
export function stationPath(object: string): { id: string } {
  return { id: stationOf(object) };
}

export function kindOf(id: string): ObjectKind {
  return (id.split(':', 2)[1] ?? 'station') as ObjectKind;
}

export function routeOf(stations: ReadonlyMap<string, Station>, id: string): Route | undefined {
  return stations.get(stationOf(id))?.routes.find((route) => route.id === id);
}

/** The name on the station plan: Н, 5/7, 3П. */
export function nameOf(id: string): string {
  return id.split(':').slice(2).join(':') || id;
}

/** A station, post or halt, as one of the places along a corridor. */
export interface CorridorPlace {
  kind: 'station' | 'post' | 'halt';
  id: string;
  name: string;
  /** Its kilometre, in metres. */
  ordinate: number;
  /** Metres from the corridor's first station. */
  distance: number;
  /** The index of the step that leaves this station, or that this halt lies on. */
  step: number;
}

/** The places in the order of a corridor, or of a part of one. A place that it comes to twice is there twice. */
export function placesAlong(
  line: Pick<LineDrawing, 'stations' | 'lineSections'>,
  { stations, way }: Pick<Corridor, 'stations' | 'way'>,
): CorridorPlace[] {
  const places: CorridorPlace[] = [];
  let distance = 0;
  stations.forEach((id, step) => {
    const station = line.stations.find((each) => each.id === id);
    if (station) {
      const { name, ordinate, post } = station;
      places.push({ kind: post ? 'post' : 'station', id, name, ordinate, distance, step });
    }
    const section = line.lineSections.find((each) => each.id === way[step]?.section);
    if (!section) return;
    const odd = way[step]?.direction === 'ODD';
    for (const { offset, ...halt } of odd ? section.halts : section.halts.toReversed()) {
      places.push({ kind: 'halt', ...halt, distance: distance + (odd ? offset : section.length - offset), step });
    }
    distance += section.length;
  });
  return places;
}

/** The kilometre, in metres, at an offset along a line section. Beyond either end the nearest count is continued. */
export function ordinateAt({ kilometres }: Pick<LineSection, 'kilometres'>, offset: number): number {
  let along = offset;
  for (const [index, { first, length, falling }] of kilometres.entries()) {
    if (along < length || index === kilometres.length - 1) return falling ? first - along : first + along;
    along -= length;
  }
  return offset;
}

/** The offsets between which each circuit of a line track lies, in the order an odd train meets them. */
export function circuitsAlong({ pieces }: Pick<LineDrawing, 'pieces'>, track: Pick<LineTrack, 'pieces' | 'start'>) {
  const circuits = new Map<string, { from: number; to: number }>();
  let offset = track.start;
  for (const { section, length } of track.pieces.flatMap((index) => pieces[index] ?? [])) {
    circuits.set(section, { from: circuits.get(section)?.from ?? offset, to: (offset += length) });
  }
  return circuits;
}
