import { lastInForce, isStabled, type RevisedRun } from '../graph/model/revisions';
import type { PlannedRun } from '../graph/model/records';
import { left, stopOf } from '../graph/model/threads';

/** How a run stands to the timetable. `DROPPED` is of one station, to which it no longer comes. */
export type Standing = 'CANCELLED' | 'DROPPED' | 'ADDED' | 'STABLED' | 'CHANGED';

/** Nothing for a run whose changes have all been undone. */
export function standingOf(run: RevisedRun): Standing | undefined {
  if (!lastInForce(run)) return undefined;
  if (run.cancelled) return 'CANCELLED';
  if (isStabled(run)) return 'STABLED';
  return run.published ? 'CHANGED' : 'ADDED';
}

/** How a run stands at one station, and when it is or was due there. Nothing where its calls there are the timetable's. */
export function standingAt(run: RevisedRun, station: string): { standing: Standing; due: number } | undefined {
  const callsOf = (plan: PlannedRun | null) =>
    (plan?.calls ?? []).flatMap((call, index, all) =>
      call.station === station ? { call, from: all[index - 1]?.station, to: all[index + 1]?.station } : [],
    );
  const [planned, published] = [callsOf(run.plan), callsOf(run.published)];
  const call = (planned[0] ?? published[0])?.call;
  if (!call || !lastInForce(run)) return undefined;
  const at = (standing: Standing) => ({ standing, due: left(stopOf(call)) });
  if (run.cancelled) return at('CANCELLED');
  if (planned.length === 0) return at('DROPPED');
  if (isStabled(run) && run.plan.calls.at(-1)?.station === station) return at('STABLED');
  if (published.length === 0) return at('ADDED');
  return JSON.stringify(planned) === JSON.stringify(published) ? undefined : at('CHANGED');
}

/** Whether a train that was stabled short of a station comes to it after all, under a run that continues this one. */
export function goesOnThrough(run: RevisedRun, station: string, all: readonly RevisedRun[]): boolean {
  const next = all.find(({ plan, cancelled }) => plan.id === run.continuedBy && !cancelled);
  const calls = ({ plan }: RevisedRun) => plan.calls.some((call) => call.station === station);
  return next !== undefined && !calls(run) && (calls(next) || goesOnThrough(next, station, all));
}
