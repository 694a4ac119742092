import { expect, test } from 'vitest';
import { at, executed, planned } from '../scale/sample';
import { estimateHalts } from './halts';
import { isEstimated } from './records';
import { entryOfCause, scheduleOf } from './schedule';
import { deviationAt, numberAt, numberIn, search, threadsOf } from './threads';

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

test('a renumbered train has at each place the number that it had there, and is found by any', () => {
  const renamed = rows.slice(0, 2).map((row, index) => ({ ...row, call: { ...row.call, number: `20${index + 1}1` } }));
  const threads = threadsOf([plan], renamed, [], new Map([[plan.id, '2031']]));
  expect(threads.flatMap((thread) => thread.plan.map((stop) => numberAt(thread, stop)))).toEqual([
    '2011',
    '2021',
    '2031',
  ]);
  expect(threads.map((thread) => numberIn(thread, { station: 'b', toward: 'a' }))).toEqual(['2011']);
  for (const number of ['2001', '2011', '2021', '2031']) expect(search(threads, number, at(0))).toEqual(threads);
});

test('a cause on a line section explains the loss at its far end, whichever station is named first', () => {
  const entries = threadsOf([plan], rows).flatMap(scheduleOf);
  expect(entryOfCause(entries, { station: 'a', toward: 'b' })?.station).toBe('b');
  expect(entryOfCause(entries, { station: 'b', toward: 'a' })?.station).toBe('b');
  expect(entryOfCause(entries, { station: 'a' })?.station).toBe('a');
});

test('a corrected arrival leaves the departure estimated', () => {
  const marks = executed('2001', ['b', 32, 40]).flatMap((row) => {
    const correction = {
      originalArrival: '2026-01-01T00:00:00Z',
      originalDeparture: row.call.departure,
      author: '',
      reason: '',
      at: '',
    };
    return (['arrival', 'departure'] as const).map((name) =>
      isEstimated({ ...row, estimated: true, correction }, name),
    );
  });
  expect(marks).toEqual([false, true]);
});

test('a stop at a halt keeps its length, and the time lost is shared over the running', () => {
  const halts = [{ halt: 'h', arrival: at(10), departure: at(11) }];
  expect(estimateHalts(halts, { left: at(0), reached: at(21) }, { left: at(2), reached: at(27) })).toEqual([
    { halt: 'h', arrival: at(14), departure: at(15) },
  ]);
});
