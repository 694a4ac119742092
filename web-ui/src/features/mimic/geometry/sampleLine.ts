import type { LineDrawing, LineEnd, Parity, Section, Signal, Station, TrackNode } from '../../../api/line';
import { item } from '../../../api/lists';

const BLOCK_LENGTH = 2000;

/** A line section. Unless it says otherwise it is single track from the right of one plan to the left of the other. */
export interface SampleSection {
  from: string;
  to: string;
  fromSide?: 'LEFT' | 'RIGHT';
  toSide?: 'LEFT' | 'RIGHT';
  tracks?: number;
  /** Four unless given. The first begins at the offset 1,000. */
  blocks?: number;
  /** Their offsets. */
  halts?: number[];
}

/**
 * For tests: single track through stations s0, s1… that have the given numbers of tracks, on a ladder.
 *
 * ```
 * Н ──1──────── 1П ───────2── Ч
 *      ╲─3───── 2П ────4─╱
 *         ╲──── 3П ───╱
 * ```
 */
export function sampleLine(tracks: readonly number[]): LineDrawing {
  return sampleNetwork(
    Object.fromEntries(tracks.map((count, index) => [`s${index}`, count])),
    tracks.slice(1).map((_, index) => ({ from: `s${index}`, to: `s${index + 1}` })),
  );
}

/** Such stations, joined in any way. On each side the line ends lie from the top down in the order of their sections. */
export function sampleNetwork(tracks: Record<string, number>, given: readonly SampleSection[]): LineDrawing {
  const sections = given.map(
    (each) => ({ fromSide: 'RIGHT', toSide: 'LEFT', tracks: 1, blocks: 4, halts: [], ...each }) satisfies SampleSection,
  );
  const chain = [{ id: 'all', name: 'All', stations: Object.keys(tracks) }];
  const line: LineDrawing = {
    name: 'Sample',
    timeZone: 'UTC',
    dayStart: '18:00',
    confirmationSeconds: 60,
    areas: chain,
    corridors: [],
    stations: [],
    lineSections: [],
    lineTracks: [],
    nodes: [],
    pieces: [],
    commands: [],
  };
  const meetings = sections.flatMap(({ from, fromSide, to, toSide, tracks: count }) =>
    Array.from({ length: count }, () => [`${from} ${fromSide}`, `${to} ${toSide}`]).flat(),
  );
  Object.entries(tracks).forEach(([id, count], index) => {
    const ends = (side: string) => Math.max(1, meetings.filter((each) => each === `${id} ${side}`).length);
    addStation(line, id, index * 10_000, count, [ends('LEFT'), ends('RIGHT')]);
  });
  sections.forEach((section) => addLineSection(line, section));
  return line;
}

function addNode(line: LineDrawing, ordinate: number, row: number, shape: TrackNode['shape'] = 'JOINT'): number {
  return line.nodes.push({ ordinate, row, shape }) - 1;
}

function addPiece(line: LineDrawing, station: Station, name: string, kind: Section['kind'], ends: number[]): number {
  const id = `${station.id}:section:${name}`;
  const track = kind === 'TRACK' ? name.slice(0, -1) : undefined;
  if (!station.sections.some((section) => section.id === id))
    station.sections.push({ id, kind, track, platform: false, commands: [] });
  const ordinate = (node: number) => item(line.nodes, node).ordinate;
  if (kind !== 'BLOCK') ends.sort((a, b) => ordinate(a) - ordinate(b));
  const length = kind === 'BLOCK' ? BLOCK_LENGTH : ordinate(item(ends, 1)) - ordinate(item(ends, 0));
  return line.pieces.push({ from: item(ends, 0), to: item(ends, 1), section: id, length }) - 1;
}

function addStation(line: LineDrawing, id: string, ordinate: number, tracks: number, ends: [number, number]): void {
  const station: Station = {
    id,
    name: `Station ${id}`,
    area: 'all',
    ordinate,
    equipped: true,
    post: false,
    tracks: [],
    sections: [],
    points: [],
    signals: [],
    ends: [],
    crossings: [],
    zones: [],
    routes: [],
    commands: [],
  };
  line.stations.push(station);
  const [left, right] = [addThroat(line, station, -1, tracks, ends[0]), addThroat(line, station, 1, tracks, ends[1])];
  left.forEach((node, row) => addPiece(line, station, `${row + 1}П`, 'TRACK', [node, item(right, row)]));
  station.tracks = station.sections.flatMap(({ id: section, track }) =>
    track ? [{ name: track, section, sections: [section] }] : [],
  );
}

/** Returns the nodes at which the tracks begin. */
function addThroat(line: LineDrawing, station: Station, side: 1 | -1, tracks: number, ends: number): number[] {
  const [entry, exit, first] = side < 0 ? (['Н', 'Ч', 1] as const) : (['Ч', 'Н', 2] as const);
  const [inward, outward]: [Parity, Parity] = side < 0 ? ['ODD', 'EVEN'] : ['EVEN', 'ODD'];
  const node = (away: number, row: number, shape?: 'TURNOUT') =>
    addNode(line, station.ordinate + side * away, row, shape);
  const piece = (...ends: number[]) => addPiece(line, station, `${first}СП`, 'THROAT', ends);
  const signal = (name: string, kind: Signal['kind'], at: number, beyond: number, parity: Parity) =>
    station.signals.push({ id: `${station.id}:signal:${name}`, kind, node: at, beyond, parity, commands: [] });
  const merges = Array.from({ length: ends - 1 }, (_, row) => node(1000 + 50 * row, row, 'TURNOUT'));
  const borders = Array.from({ length: ends }, (_, row) => node(950 + 50 * ends, row));
  const exits = Array.from({ length: tracks }, (_, row) => node(400, row));
  const turnouts = exits.slice(1).map((_, row) => node(900 - 50 * row, row, 'TURNOUT'));
  const inner = [...merges, item(borders, -1)];
  const ladder = [item(inner, 0), ...turnouts, item(exits, -1)];
  const rungs = ladder.slice(1).map((next, index) => piece(item(ladder, index), next));
  const straights = turnouts.map((turnout, row) => {
    const number = String(first + 2 * row);
    const point = `${station.id}:point:${number}`;
    const plus = piece(turnout, item(exits, row));
    station.points.push(point);
    item(line.nodes, turnout).turnout = { point, number, toe: item(rungs, row), plus, minus: item(rungs, row + 1) };
    return plus;
  });
  [...straights, item(rungs, -1)].forEach((beyond, row) =>
    signal(`${exit}${row + 1}`, 'EXIT', item(exits, row), beyond, outward),
  );
  const toes = [item(rungs, 0), ...merges.map((merge, row) => piece(merge, item(inner, row + 1)))];
  const firsts = merges.map((merge, row) => {
    const number = String(100 + first + 2 * row);
    const point = `${station.id}:point:${number}`;
    const plus = piece(merge, item(borders, row));
    station.points.push(point);
    item(line.nodes, merge).turnout = { point, number, toe: item(toes, row), plus, minus: item(toes, row + 1) };
    return plus;
  });
  [...firsts, item(toes, -1)].forEach((beyond, row) => {
    const name = `${entry}${'ДБВГЕЖЗИКЛМ'.charAt(row - 1)}`;
    signal(name, 'ENTRY', item(borders, row), beyond, inward);
    station.ends.push({
      id: `${station.id}:line_end:${name}`,
      node: item(borders, row),
      departing: outward,
      commands: [],
    });
  });
  return exits;
}

function addLineSection(line: LineDrawing, { tracks, blocks, halts, ...section }: Required<SampleSection>): void {
  const id = `section${line.lineSections.length}`;
  const length = blocks * BLOCK_LENGTH + 2000;
  line.lineSections.push({
    ...section,
    id,
    length,
    kilometres: [{ first: 0, length, falling: false }],
    equipped: true,
    halts: halts.map((offset) => ({ id: `${id}-${offset}`, name: `Halt at ${offset}`, ordinate: offset, offset })),
  });
  const meeting = (at: string, side: string, outbound: Parity) => {
    const station = item(
      line.stations.filter((each) => each.id === at),
      0,
    );
    const departing = side === 'RIGHT' ? 'ODD' : 'EVEN';
    const used = line.lineTracks.flatMap(({ low, high }) => [low, high]);
    const ends = station.ends.filter((end) => end.departing === departing && !used.includes(end.id)).slice(0, tracks);
    return (departing === outbound ? ends : ends.reverse()).map((end) => ({ station, end }));
  };
  const highs = meeting(section.to, section.toSide, 'EVEN');
  meeting(section.from, section.fromSide, 'ODD').forEach((low, index) =>
    addLineTrack(line, id, blocks, low, item(highs, index)),
  );
}

interface Meeting {
  station: Station;
  end: LineEnd;
}

function addLineTrack(line: LineDrawing, section: string, blocks: number, low: Meeting, high: Meeting): void {
  const name = String(line.lineTracks.length);
  const joints = Array.from({ length: blocks - 1 }, (_, index) => addNode(line, 3000 + BLOCK_LENGTH * index, 0));
  const nodes = [low.end.node, ...joints, high.end.node];
  const owner = (index: number) => (index < blocks / 2 ? low : high).station;
  const pieces = nodes
    .slice(1)
    .map((node, index) => addPiece(line, owner(index), `Б${name}${index}`, 'BLOCK', [item(nodes, index), node]));
  joints.forEach((node, index) =>
    (['EVEN', 'ODD'] as const).forEach((parity, ahead) => {
      const id = `${owner(index).id}:signal:${name}${index}${ahead}`;
      owner(index).signals.push({ id, kind: 'BLOCK', node, beyond: item(pieces, index + ahead), parity, commands: [] });
    }),
  );
  line.lineTracks.push({
    name,
    low: low.end.id,
    high: high.end.id,
    semiAutomatic: false,
    single: false,
    pieces,
    section,
    start: 1000,
  });
}
