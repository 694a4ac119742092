import { expect, test } from 'vitest';
import type { RevisedRun } from '../graph/model/revisions';
import { planned, revised } from '../graph/scale/sample';
import { goesOnThrough, standingAt } from './standing';

const timetable = planned('2001', ['a', undefined, 20], ['b', 29, 31], ['c', 45, 46], ['d', 55]);
const along = (run: RevisedRun) => ['a', 'b', 'c', 'd', 'e'].map((station) => standingAt(run, station)?.standing ?? '');

test('each station learns only what a change means for it', () => {
  const diverted = planned('2001', ['a', undefined, 20], ['b', 29, 31], ['e', 40]);
  expect(along(revised(diverted, timetable))).toEqual(['', 'CHANGED', 'DROPPED', 'DROPPED', 'ADDED']);
  expect(along(revised({ ...diverted, stays: true }, null))).toEqual(['ADDED', 'ADDED', '', '', 'STABLED']);
  expect(along(revised(timetable, timetable, { cancelled: true }))).toEqual([
    ...Array<string>(4).fill('CANCELLED'),
    '',
  ]);
});

test('a train that is raised comes to the stations that its stabling took from it', () => {
  const raised = revised(planned('2003', ['b', undefined, 40], ['c', 50]), null);
  const stabled = revised(planned('2001', ['a', undefined, 20], ['b', 29]), timetable, { continuedBy: raised.plan.id });
  expect(['a', 'c', 'd'].map((station) => goesOnThrough(stabled, station, [stabled, raised]))).toEqual([
    false,
    true,
    false,
  ]);
});
