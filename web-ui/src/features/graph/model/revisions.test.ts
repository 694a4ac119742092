import { expect, test } from 'vitest';
import { at, executed, planned, revised } from '../scale/sample';
import { item } from '../../../api/lists';
import type { ExecutedCall } from './records';
import type { RevisedRun } from './revisions';
import { scheduleOf } from './schedule';
import { deviationAt, stayOf, threadsOf } from './threads';

const timetable = planned('2001', ['a', undefined, 20], ['b', 29, 31], ['c', 45]);
const later = planned('2001', ['a', undefined, 30], ['b', 39, 41], ['c', 55]);

const threads = (runs: RevisedRun[], rows: ExecutedCall[] = []) => threadsOf([timetable], rows, [], new Map(), runs);

test('a retimed train that keeps its new times is late by the timetable', () => {
  const thread = item(threads([revised(later, timetable)], executed('2001', ['a', undefined, 30])), 0);
  expect(thread.plan[0]?.departure).toBe(at(30));
  expect(deviationAt(thread, thread.actual[0])).toBe(10);
});

test('the latest revision counts in any order, and an undone change leaves no second thread', () => {
  const undone = revised(timetable, timetable, { revision: 2, changes: [] });
  const thread = item(threads([undone, revised(later, timetable)]), 0);
  expect([thread.plan[0]?.departure, thread.published]).toEqual([at(20), undefined]);
});

test('a withdrawn train keeps its thread, and one whose making was undone has none', () => {
  const added = planned('2901', ['a', undefined, 5], ['b', 15]);
  const numbers = (more: Partial<RevisedRun>) => threads([revised(added, null, more)]).map(({ number }) => number);
  expect(numbers({ cancelled: true })).toEqual(['2001', '2901']);
  expect(numbers({ cancelled: true, changes: [] })).toEqual(['2001']);
});

test("the card keeps the timetable's calls that a diversion has taken out", () => {
  const diverted = planned('2001', ['a', undefined, 20], ['d', 35, 35], ['c', 50]);
  const entries = threads([revised(diverted, timetable)]).flatMap(scheduleOf);
  expect(entries.map(({ station, planned, published }) => [station, planned?.arrival, published?.arrival])).toEqual([
    ['a', undefined, undefined],
    ['b', undefined, at(29)],
    ['d', at(35), undefined],
    ['c', at(50), at(45)],
  ]);
});

test('a stabled train stands from its arrival until the run that raises it leaves', () => {
  const stabled = { ...planned('2001', ['a', undefined, 20], ['b', 29]), stays: true };
  const raised = revised(planned('2003', ['b', undefined, 90], ['c', 99]), null);
  const stay = (runs: RevisedRun[]) => {
    const all = threads(runs, executed('2001', ['a', undefined, 20], ['b', 33]));
    return stayOf(item(all, 0), all, { from: at(0), to: at(240) }).map(({ arrival, departure }) => [
      arrival,
      departure,
    ]);
  };
  expect(stay([revised(stabled, timetable)])).toEqual([[at(33), at(240)]]);
  expect(stay([revised(stabled, timetable, { continuedBy: raised.plan.id }), raised])).toEqual([[at(33), at(90)]]);
});
