/** The answer of GET /api/v1/line. An object's id is `station:kind:name`; a station's id is its name alone. */
export interface LineDrawing {
  name: string;
  timeZone: string;
  /** When the reporting day starts, as HH:mm in the line's time zone. */
  dayStart: string;
  confirmationSeconds: number;
  areas: Chain[];
  corridors: Chain[];
  stations: Station[];
  lineTracks: LineTrack[];
  nodes: TrackNode[];
  pieces: Piece[];
  commands: CommandType[];
}

export type Parity = 'ODD' | 'EVEN';
export type Position = 'PLUS' | 'MINUS';
export type ObjectKind = 'station' | 'section' | 'point' | 'signal' | 'line_end' | 'crossing' | 'zone' | 'route';

/** An area or a corridor. A corridor's stations are in the odd direction. */
export interface Chain {
  id: string;
  name: string;
  stations: string[];
}

/** An object whose equipment decides which commands it takes. One that lists none takes all those of its kind. */
export interface Equipped {
  id: string;
  commands?: string[];
}

export interface Station extends Equipped {
  name: string;
  area: string;
  /** Metres along the line. */
  ordinate: number;
  sections: Section[];
  points: string[];
  signals: Signal[];
  ends: LineEnd[];
  crossings: Crossing[];
  zones: Zone[];
  routes: Route[];
}

export interface Section extends Equipped {
  kind: 'THROAT' | 'TRACK' | 'SIDING' | 'BLOCK';
  /** A reception track's name in timetables. */
  track?: string;
  platform: boolean;
}

export interface Signal extends Equipped {
  kind: 'ENTRY' | 'WRONG_TRACK_ENTRY' | 'EXIT' | 'TRANSFER' | 'SHUNTING' | 'BLOCK';
  node: number;
  /** The first piece behind it. */
  beyond: number;
  parity: Parity;
}

export interface LineEnd extends Equipped {
  node: number;
  departing: Parity;
}

export interface Crossing {
  id: string;
  ordinate: number;
  sections: string[];
}

export interface Zone {
  id: string;
  sections: string[];
}

export interface Route {
  id: string;
  kind: 'RECEPTION' | 'DEPARTURE' | 'TRANSFER' | 'SHUNTING';
  variant: boolean;
  signal: string;
  /** The track, line end or signal that is clicked as its end. */
  end: string;
  path: number[];
  /** Whether it uses a line track against its usual direction. */
  wrongTrack?: boolean;
}

export interface LineTrack {
  /** I or II. */
  name: string;
  /** The line end that odd trains leave from; absent where the track leaves the described line. */
  low?: string;
  high?: string;
  semiAutomatic: boolean;
  /** Whether it has no usual direction. */
  single: boolean;
  /** From the low end to the high one. */
  pieces: number[];
}

/** Nodes and pieces are referred to by their index. */
export interface TrackNode {
  ordinate: number;
  row: number;
  shape: 'JOINT' | 'TURNOUT' | 'DIAMOND' | 'BUFFER' | 'EDGE';
  turnout?: Turnout;
}

export interface Turnout {
  point: string;
  number: string;
  toe: number;
  plus: number;
  minus: number;
}

export interface Piece {
  from: number;
  to: number;
  section: string;
}

export interface CommandType {
  type: string;
  kind: ObjectKind;
  responsible: boolean;
}

export function stationOf(id: string): string {
  return id.split(':', 1)[0] ?? id;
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
