import { expect, test } from 'vitest';
import { stopOf } from '../model/threads';
import { corridorsIn, gapsFor, placeAt } from './rows';
import { planned, sampleSheet, type Times } from './sample';
import { distanceTo, pathOf } from './sheet';
import { heightsOnWay } from './trainPosition';

const sheet = sampleSheet();
const stops = (...calls: Times[]) => planned('1', ...calls).calls.map(stopOf);

test('stations stand by their kilometres, and a branch below the main line', () => {
  expect(sheet.bands.map(({ rows }) => rows.map(({ top }) => top))).toEqual([
    [16.5, 116.5, 316.5],
    [342.5, 442.5],
  ]);
});

test('close stations keep room for their names, and many stations outgrow the window', () => {
  expect(gapsFor([100, 0, 4000, 12_000], 204)).toEqual([22, 22, 40, 120]);
  expect(gapsFor([1000, 2000, 9000], 30)).toEqual([22, 22, 22]);
});

test('an area sees its own part of each corridor, and one station beyond', () => {
  const chain = (id: string, stations: string) => ({ id, name: id, stations: stations.split(' ') });
  const corridors = [chain('main', 'a b c d e f'), chain('branch', 'f g')];
  expect(corridorsIn({ corridors }, chain('area', 'c d'))).toEqual([chain('main', 'b c d e')]);
});

test('an odd train runs downward, level while it stands', () => {
  expect(pathOf(sheet, stops(['a', undefined, 0], ['b', 10, 15], ['c', 40]))).toBe(
    'M0 16.5L100 116.5L150 116.5L400 316.5',
  );
});

test('a train for the branch breaks at the junction and goes on below', () => {
  expect(pathOf(sheet, stops(['a', undefined, 0], ['b', 10, 10], ['d', 20]))).toBe(
    'M0 16.5L100 116.5M100 342.5L200 442.5',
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
  expect(heightsOnWay(sheet, 'b', 'b:section:Ч1П', { low: 'b', high: 'c', ordinate: 15_000 })).toEqual([116.5, 166.5]);
  expect(heightsOnWay(sheet, 'b', 'b:section:ЧБ1П', { low: 'b', high: 'd', ordinate: 15_000 })).toEqual([342.5, 392.5]);
  expect(heightsOnWay(sheet, 'b', 'a:section:ЧП')).toEqual([116.5, 16.5]);
});
