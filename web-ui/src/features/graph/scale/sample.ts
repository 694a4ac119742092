import type { Station } from '../../../api/line';
import type { ExecutedCall, PlannedRun } from '../model/records';
import { layOut } from './rows';
import { type Sheet, sheetOf } from './sheet';
import { MINUTE } from './time';

/** The samples of the tests count minutes from here, which is 23:30 in Moscow. */
const START = Date.parse('2026-03-01T20:30:00Z');
export const ZONE = 'Europe/Moscow';

export const at = (minutes: number) => START + minutes * MINUTE;
const iso = (minutes?: number) => (minutes === undefined ? null : new Date(at(minutes)).toISOString());

export function station(id: string, km: number): Station {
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
    ordinate: km * 1000,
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

/**
 * An hour at 10 pixels to the minute and to the kilometre.
 *
 *     a ── b ── c      at km 0, 10, 30
 *          ╰── d       at km 20
 */
export function sampleSheet(opened: string[] = []): Sheet {
  const b = station('b', 10);
  const corridors = [
    { id: 'main', stations: [station('a', 0), b, station('c', 30)] },
    { id: 'branch', stations: [b, station('d', 20)] },
  ];
  return sheetOf({ from: at(0), to: at(60) }, 600, layOut(corridors, opened, 458 + 39 * opened.length));
}
