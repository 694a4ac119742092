import { mayCommand } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';

export const POLICIES = ['TIMETABLE', 'FIRST_COME', 'OPTIMISED'] as const;

/** The trains listed are those that are not fully automatic. */
export interface Switches {
  policy: (typeof POLICIES)[number];
  trains: { run: string; mode: 'OFF' | 'ADVISORY' }[];
}

declare module '../../stream/live' {
  interface Topics {
    'routing-switches': Switches;
  }
}

/** A plan concerns the whole area, so only a dispatcher of all of it may change one. */
export function useMayPlan(): boolean {
  const { session, area } = useWorkplace();
  return session.role !== 'DUTY' && area.stations.every((id) => mayCommand(session, { id, area: area.id }));
}
