import type { LineSection, Station } from '../../../api/line';
import type { ExecutedCall, PlannedRun } from '../model/records';
import type { Change, RevisedRun } from '../model/revisions';
import { layOut } from './rows';
import { type Sheet, sheetOf } from './sheet';
import { MINUTE } from './time';

/** The samples of the tests count minutes from here, which is 23:30 in Moscow. */
const START = Date.parse('2026-03-01T20:30:00Z');
export const ZONE = 'Europe/Moscow';

export const at = (minutes: number) => START + minutes * MINUTE;
const iso = (minutes?: number) => (minutes === undefined ? null : new Date(at(minutes)).toISOString());

function station(id: string): Station {
  const sections = ['I', '2'].map((track) => ({
    id: `${id}:section:${track}П`,
    kind: 'TRACK' as const,
    track,
    platform: true,
    commands: [],
  }));
  return {
    id,
    name: id,
    area: 'main',
    ordinate: 0,
    equipped: true,
    post: false,
    tracks: sections.map(({ id: section, track }) => ({ name: track, section, sections: [section] })),
    sections,
    points: [],
    signals: [],
    ends: [],
    crossings: [],
    zones: [],
    routes: [],
    commands: [],
  };
}

/** A station, with the minutes of the arrival and the departure. */
export type Times = [station: string, arrival?: number, departure?: number];

const callOf = ([id, arrival, departure]: Times) => ({
  station: id,
  track: '2',
  arrival: iso(arrival),
  departure: iso(departure),
});

export function planned(number: string, ...calls: Times[]): PlannedRun {
  return {
    id: `day/${number}`,
    number,
    category: 'FREIGHT',
    parity: 'ODD',
    length: 500,
    maxSpeedKmh: 80,
    calls: calls.map((times) => ({ ...callOf(times), stop: true })),
  };
}

/** A run after one change, which is still in force. */
export function revised(plan: PlannedRun, published: PlannedRun | null, more: Partial<RevisedRun> = {}): RevisedRun {
  const change: Change = {
    id: '1',
    edit: { action: 'RETIME' },
    text: { code: 'plan.retimed', values: {} },
    reason: '',
    author: 'anna',
    at: new Date(at(0)).toISOString(),
    station: 'a',
    area: 'west',
    outcome: 'IN_FORCE',
  };
  const alone = { start: null, continues: null, continuedBy: null };
  return { revision: 1, cancelled: false, plan, published, changes: [change], ...alone, ...more };
}

export function executed(number: string, ...calls: Times[]): ExecutedCall[] {
  return calls.map((times) => ({
    call: { ...callOf(times), run: `day/${number}`, number },
    visit: 0,
    category: 'FREIGHT',
    estimated: false,
    withdrawn: false,
    correction: null,
  }));
}

export function section(from: string, to: string, km: [number, number], more: Partial<LineSection> = {}): LineSection {
  const [first, length] = [km[0] * 1000, Math.abs(km[1] - km[0]) * 1000];
  const kilometres = [{ first, length, falling: km[1] < km[0] }];
  return {
    id: `${from}~${to}`,
    from,
    to,
    fromSide: 'RIGHT',
    toSide: 'LEFT',
    length,
    kilometres,
    equipped: true,
    halts: [],
    ...more,
  };
}

/** A corridor over these sections, all in their odd direction. */
export function corridor(id: string, ...sections: LineSection[]) {
  const stations = [sections[0]?.from ?? '', ...sections.map(({ to }) => to ?? '')];
  return { id, name: id, stations, way: sections.map((each) => ({ section: each.id, direction: 'ODD' as const })) };
}

/** An hour at 10 pixels to the minute, with a corridor for each list of sections. */
export function sheetFor(corridors: LineSection[][], height: number, opened: string[] = []): Sheet {
  const lineSections = corridors.flat();
  const stations = [...new Set(lineSections.flatMap(({ from, to }) => [from ?? '', to ?? '']))].map((id) =>
    station(id),
  );
  const drawn = corridors.map((sections, index) => corridor(String(index), ...sections));
  return sheetOf({ from: at(0), to: at(60) }, 600, layOut({ stations, lineSections }, drawn, opened, height));
}

/**
 * At 10 pixels to the kilometre.
 *
 *     a ── b ── c      at km 0, 10, 30
 *          ╰── d       at km 20
 */
export function sampleSheet(opened: string[] = []): Sheet {
  const main = [section('a', 'b', [0, 10]), section('b', 'c', [10, 30])];
  return sheetFor([main, [section('b', 'd', [10, 20])]], 462 + 39 * opened.length, opened);
}
