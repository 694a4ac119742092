import { expect, test } from 'vitest';
import type { ViewChange } from '../api/views';
import { merge } from './merge';
import { ViewStore } from './store';

//  a ──── b ──┊── c ──── d
//        west ┊ east
function joined() {
  const [west, east, both] = [new ViewStore(), new ViewStore(), new ViewStore()];
  const sources = [
    { id: 'west', stations: ['a', 'b'], views: west },
    { id: 'east', stations: ['c', 'd'], views: east },
  ];
  return { west, east, both, stop: merge(sources, both) };
}

const link = (station: string, state: string) =>
  ({ topic: 'link', key: station, value: { station, state } }) as ViewChange;

const train = (run: string, ...sections: string[]) =>
  ({ topic: 'train', key: run, value: { run, sections } }) as ViewChange;

test('a border station is shown as its own area has it, and as the neighbour does while that area is lost', () => {
  const { west, east, both } = joined();
  west.replace([link('a', 'LIVE'), link('c', 'SILENT')]);
  east.replace([link('c', 'LIVE'), link('d', 'LIVE')]);
  expect(both.list('link').map(({ state }) => state)).toEqual(['LIVE', 'LIVE', 'LIVE']);
  east.replace([]);
  expect(both.list('link').map(({ station, state }) => `${station} ${state}`)).toEqual(['a LIVE', 'c SILENT']);
});

test('a train that crosses the border is shown once, and stays when the first area drops it', () => {
  const { west, east, both } = joined();
  west.change([train('101', 'c:section:НП')]);
  east.change([train('101', 'c:section:IП')]);
  expect(both.list('train').map(({ sections }) => sections)).toEqual([['c:section:IП']]);
  west.change([{ topic: 'train', key: '101', value: null }]);
  expect(both.list('train')).toHaveLength(1);
});

test('a train that the two areas know under different runs is shown under that of the area which it is in', () => {
  const { west, east, both } = joined();
  east.change([train('unknown', 'b:section:IП')]);
  west.change([train('101', 'b:section:IП')]);
  expect(both.list('train').map(({ run }) => run)).toEqual(['101']);
});

test('after it is stopped, a source changes nothing', () => {
  const { west, both, stop } = joined();
  stop();
  west.change([link('a', 'LIVE')]);
  expect(both.list('link')).toEqual([]);
});
