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

/** The offsets between which each circuit of a line track lies, in the order an odd train meets them. */
export function circuitsAlong({ pieces }: Pick<LineDrawing, 'pieces'>, track: Pick<LineTrack, 'pieces' | 'start'>) {
  const circuits = new Map<string, { from: number; to: number }>();
  let offset = track.start;
  for (const { section, length } of track.pieces.flatMap((index) => pieces[index] ?? [])) {
    circuits.set(section, { from: circuits.get(section)?.from ?? offset, to: (offset += length) });
  }
  return circuits;
}
