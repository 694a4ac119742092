import { expect, test } from 'vitest';
import { type LineDrawing, type Route, stationOf } from '../../api/line';
import { sampleNetwork, type SampleSection } from '../mimic/geometry/sampleLine';
import { farEnds } from './farEnds';

const START = 'a:signal:Н1';

function lineOf(sections: SampleSection[]): LineDrawing {
  const line = sampleNetwork({ a: 2, b: 2, c: 2, d: 2 }, sections);
  line.stations[0]?.routes.push({ signal: START, kind: 'DEPARTURE', end: 'a:line_end:Ч' } as Route);
  return line;
}

const stationsOf = (ends: string[]) => [...new Set(ends.map(stationOf))];

test('at a station that is entered from its right, the ends are those that face left', () => {
  expect(farEnds(lineOf([{ from: 'a', to: 'b', toSide: 'RIGHT' }]), START).sort()).toEqual([
    'b:line_end:Н',
    'b:section:1П',
    'b:section:2П',
    'b:signal:Ч',
    'b:signal:Ч1',
    'b:signal:Ч2',
  ]);
});

test('a branch that needs a reversal is not offered, and a ring is followed once', () => {
  const ring = ['ab', 'bc', 'ca', 'db'].map(([from = '', to = '']) => ({ from, to }));
  expect(stationsOf(farEnds(lineOf(ring), START))).toEqual(['b', 'c']);
});

test('nothing is offered at or beyond an unequipped station', () => {
  const line = lineOf(['ab', 'bc', 'cd'].map(([from = '', to = '']) => ({ from, to })));
  line.stations.forEach((station) => (station.equipped = station.id !== 'c'));
  expect(stationsOf(farEnds(line, START))).toEqual(['b']);
});
