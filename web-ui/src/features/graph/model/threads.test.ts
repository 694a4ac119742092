import { expect, test } from 'vitest';
import { at, executed, planned } from '../scale/sample';
import { scheduleOf } from './schedule';
import { deviationAt, search, threadsOf } from './threads';

const plan = planned('2001', ['a', undefined, 20], ['b', 29, 31], ['c', 45]);
const rows = executed('2001', ['a', undefined, 23], ['b', 32, 40], ['c', 52]);

test('rows join their plan in the order of time, across midnight', () => {
  const [thread] = threadsOf([plan], rows.toReversed());
  expect(thread?.actual.map((stop) => [stop.station, deviationAt(thread, stop)])).toEqual([
    ['a', 3],
    ['b', 9],
    ['c', 7],
  ]);
});

test('a live row replaces the stored one, and a withdrawn one removes it', () => {
  const live = [
    ...executed('2001', ['b', 33, 40]),
    ...executed('2001', ['c', 52]).map((row) => ({ ...row, withdrawn: true })),
  ];
  expect(threadsOf([plan], [...rows, ...live])[0]?.actual.map(({ arrival }) => arrival)).toEqual([undefined, at(33)]);
});

test('a row of one train leaves the threads of the others as they were', () => {
  const before = threadsOf([plan], rows);
  const after = threadsOf([plan], [...rows, ...executed('9803*', ['b', 5])], before);
  expect(after.map(({ number }) => number)).toEqual(['2001', '9803*']);
  expect(after[0]).toBe(before[0]);
});

test('the card shows where time was lost, and a call that was not planned', () => {
  const entries = threadsOf([plan], [...rows, ...executed('2001', ['d', 44, 45])]).flatMap(scheduleOf);
  expect(entries.map(({ station, lost }) => `${station} ${lost}`)).toEqual(['a 3', 'b 6', 'd 0', 'c 0']);
});

test('a search prefers the whole number, then the nearest run', () => {
  const tomorrow = { ...planned('351Щ', ['a', undefined, 1440]), id: 'tomorrow' };
  const threads = threadsOf([tomorrow, planned('351Щ', ['a', undefined, 0]), planned('35', ['a', undefined, 600])], []);
  expect(search(threads, '35', at(1400)).map(({ run }) => run)).toEqual(['day/35', 'tomorrow', 'day/351Щ']);
  expect(search(threads, ' 351щ', at(0))[0]?.run).toBe('day/351Щ');
  expect(search(threads, '', at(0))).toEqual([]);
});
