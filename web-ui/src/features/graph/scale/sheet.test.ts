import { expect, test } from 'vitest';
import { stopOf } from '../model/threads';
import { corridorsIn, gapsFor, placeAt, withoutShared } from './rows';
import { at, corridor, planned, sampleSheet, section, sheetFor, type Times } from './sample';
import { distanceTo, pathOf } from './sheet';
import { heightsOnWay } from './trainPosition';

const sheet = sampleSheet();
const stops = (...calls: Times[]) => planned('1', ...calls).calls.map(stopOf);

test('stations stand by their kilometres, and a branch below the main line', () => {
  expect(sheet.bands.map(({ rows }) => rows.map(({ top }) => top))).toEqual([
    [16.5, 116.5, 316.5],
    [346.5, 446.5],
  ]);
});

const apart = (...distances: number[]) => distances.map((metres) => ({ metres, least: 22 }));

test('close stations keep room for their names, and many stations outgrow the window', () => {
  expect(gapsFor(apart(100, 0, 4000, 12_000), 204)).toEqual([22, 22, 40, 120]);
  expect(gapsFor(apart(1000, 2000, 9000), 30)).toEqual([22, 22, 22]);
});

test('an area sees its own part of each corridor, and one station beyond', () => {
  const chain = (id: string, names: string[]) =>
    corridor(id, ...names.slice(1).map((to, index) => section(names[index] ?? '', to, [0, 1])));
  const corridors = [chain('main', ['a', 'b', 'c', 'd', 'e', 'f']), chain('branch', ['f', 'g'])];
  const area = { id: 'area', name: 'area', stations: ['c', 'd'] };
  expect(corridorsIn({ corridors }, area)).toEqual([chain('main', ['b', 'c', 'd', 'e'])]);
});

test('an odd train runs downward, level while it stands', () => {
  expect(pathOf(sheet, stops(['a', undefined, 0], ['b', 10, 15], ['c', 40]))).toBe(
    'M0 16.5L100 116.5L150 116.5L400 316.5',
  );
});

test('a train for the branch breaks at the junction and goes on below', () => {
  expect(pathOf(sheet, stops(['a', undefined, 0], ['b', 10, 10], ['d', 20]))).toBe(
    'M0 16.5L100 116.5M100 346.5L200 446.5',
  );
});

test('at an opened station an even train comes in from below, stands on its track and leaves above', () => {
  expect(pathOf(sampleSheet(['b']), stops(['c', undefined, 0], ['b', 20, 25], ['a', 35]))).toBe(
    'M0 355.5L200 155.5L200 142.5L250 142.5L250 116.5L350 16.5',
  );
});

test('the pointer finds threads, line sections and tracks', () => {
  expect(distanceTo(sheet, stops(['b', 10, 15]), [120, 120.5])).toBe(4);
  expect(placeAt(sheet, 200)).toEqual({ station: 'b', toward: 'c' });
  expect(placeAt(sampleSheet(['b']), 141)).toEqual({ station: 'b', track: '2' });
  expect(placeAt(sheet, 330)).toBeUndefined();
});

test('a running train is placed in the band of the block that it is in', () => {
  expect(heightsOnWay(sheet, { station: 'b' }, 'b:section:Ч1П', { section: 'b~c', offset: 5000 })).toEqual([
    116.5, 166.5,
  ]);
  expect(heightsOnWay(sheet, { station: 'b' }, 'b:section:ЧБ1П', { section: 'b~d', offset: 5000 })).toEqual([
    346.5, 396.5,
  ]);
  expect(heightsOnWay(sheet, { station: 'b' }, 'a:section:ЧП')).toEqual([116.5, 16.5]);
});

test('a train round a ring leaves at the bottom and comes back at the top', () => {
  const ring = sheetFor([[section('a', 'b', [0, 10]), section('b', 'c', [10, 20]), section('c', 'a', [20, 30])]], 332);
  expect(pathOf(ring, stops(['c', undefined, 0], ['a', 10, 10], ['b', 20]))).toBe(
    'M0 216.5L100 316.5M100 16.5L200 116.5',
  );
});

test('a train is drawn on the one of two parallel lines that it takes, level while it stands at a halt', () => {
  const halts = [{ id: 'mill', name: 'Mill', ordinate: 5000, offset: 5000 }];
  const both = sheetFor([[section('a', 'b', [0, 10])], [section('a', 'b', [0, 20], { id: 'old', halts })]], 362);
  const [from, to] = stops(['a', undefined, 0], ['b', 20]);
  const old = { onward: 'old', halts: [{ halt: 'mill', arrival: at(5), departure: at(6) }] };
  expect(from && to && pathOf(both, [{ ...from, ...old }, to])).toMatch(/M0 146.5L50 196.5L60 196.5L200 346.5$/);
  expect(from && to && pathOf(both, [from, to])).toBe('M0 16.5L200 116.5');
  expect(placeAt(both, 250)).toEqual({ station: 'a', toward: 'b', section: 'old' });
});

test('corridors that start along one line show it once', () => {
  const [trunk, north, south] = [section('a', 'b', [0, 10]), section('b', 'c', [10, 20]), section('b', 'd', [10, 20])];
  const drawn = withoutShared([
    corridor('north', trunk, north),
    corridor('south', trunk, south),
    corridor('short', trunk),
  ]);
  expect(drawn.map(({ stations }) => stations.join(''))).toEqual(['abc', 'bd']);
});
