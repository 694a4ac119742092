import type { LineDrawing, Parity, Section, Signal, Station, TrackNode } from '../../../api/line';
import { item } from './measures';

const BLOCKS = 4;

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
  const ids = tracks.map((_, index) => `s${index}`);
  const chain = [{ id: 'all', name: 'All', stations: ids }];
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
  tracks.forEach((count, index) => addStation(line, item(ids, index), index * 10_000, count));
  line.stations.slice(1).forEach((high, index) => addLineTrack(line, item(line.stations, index), high));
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
  ends.sort((a, b) => item(line.nodes, a).ordinate - item(line.nodes, b).ordinate);
  return line.pieces.push({ from: item(ends, 0), to: item(ends, 1), section: id, length: 100 }) - 1;
}

function addStation(line: LineDrawing, id: string, ordinate: number, tracks: number): void {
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
  const [left, right] = [addThroat(line, station, -1, tracks), addThroat(line, station, 1, tracks)];
  left.forEach((node, row) => addPiece(line, station, `${row + 1}П`, 'TRACK', [node, item(right, row)]));
}

/** Returns the nodes at which the tracks begin. */
function addThroat(line: LineDrawing, station: Station, side: 1 | -1, tracks: number): number[] {
  const [entry, exit, first] = side < 0 ? (['Н', 'Ч', 1] as const) : (['Ч', 'Н', 2] as const);
  const [inward, outward]: [Parity, Parity] = side < 0 ? ['ODD', 'EVEN'] : ['EVEN', 'ODD'];
  const node = (away: number, row: number, shape?: 'TURNOUT') =>
    addNode(line, station.ordinate + side * away, row, shape);
  const piece = (...ends: number[]) => addPiece(line, station, `${first}СП`, 'THROAT', ends);
  const signal = (name: string, kind: Signal['kind'], at: number, beyond: number, parity: Parity) =>
    station.signals.push({ id: `${station.id}:signal:${name}`, kind, node: at, beyond, parity, commands: [] });
  const border = node(1000, 0);
  const exits = Array.from({ length: tracks }, (_, row) => node(400, row));
  const turnouts = exits.slice(1).map((_, row) => node(900 - 50 * row, row, 'TURNOUT'));
  const ladder = [border, ...turnouts, item(exits, -1)];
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
  signal(entry, 'ENTRY', border, item(rungs, 0), inward);
  station.ends.push({ id: `${station.id}:line_end:${entry}`, node: border, departing: outward, commands: [] });
  return exits;
}

function addLineTrack(line: LineDrawing, low: Station, high: Station): void {
  const [from, to] = [item(low.ends, 1), item(high.ends, 0)];
  const joints = Array.from({ length: BLOCKS - 1 }, (_, index) => addNode(line, low.ordinate + 3000 + 2000 * index, 0));
  const nodes = [from.node, ...joints, to.node];
  const pieces = nodes
    .slice(1)
    .map((node, index) =>
      addPiece(line, index < BLOCKS / 2 ? low : high, `Б${index}`, 'BLOCK', [item(nodes, index), node]),
    );
  line.lineTracks.push({
    name: 'I',
    low: from.id,
    high: to.id,
    semiAutomatic: false,
    single: false,
    pieces,
    section: `${low.id}~${high.id}`,
    start: 1000,
  });
}
