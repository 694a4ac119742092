import type { Schema } from '../../../api/schema';

/** A run that has been changed, or that no timetable has, as it now stands. */
export type RevisedRun = Schema<'RevisedRun'>;

export type Change = RevisedRun['changes'][number];

/** The change that an undo would take back. */
export function lastInForce({ changes }: RevisedRun): Change | undefined {
  return changes.findLast(({ outcome, edit }) => outcome === 'IN_FORCE' && edit.action !== 'UNDO');
}

/** Whether its train is to stay at its end until it is raised. */
export function isStabled({ cancelled, plan, continuedBy }: RevisedRun): boolean {
  return !cancelled && Boolean(plan.stays) && !continuedBy;
}

/** The latest revision of each run. Of two equal ones, the later in the list counts. */
export function latestRevisions(all: readonly RevisedRun[]): RevisedRun[] {
  const sorted = all.toSorted((a, b) => a.revision - b.revision);
  return [...new Map(sorted.map((run) => [run.plan.id, run])).values()];
}
