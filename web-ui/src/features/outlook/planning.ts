import { everyValueOf, type Schema } from '../../api/schema';
import { mayCommand } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';

export const POLICIES = everyValueOf<Schema<'SwitchesState'>['policy']>()(['TIMETABLE', 'FIRST_COME', 'OPTIMISED']);

/** A plan concerns the whole area, so only a dispatcher of all of it may change one. */
export function useMayPlan(): boolean {
  const { session, areas } = useWorkplace();
  return (
    session.role !== 'DUTY' &&
    areas.every((area) => area.stations.every((id) => mayCommand(session, { id, area: area.id })))
  );
}
