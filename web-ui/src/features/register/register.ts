import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { NullsOptional, Schema } from '../../api/schema';
import { wholeMinutes } from '../../i18n/time';

/** A call's times. A run's first has no arrival, and its last no departure. */
export type Times = Schema<'Times'>;

export type RegisterRow = Schema<'RegisterRow'>;

/** Without a period it is the last twelve hours. */
export function useRegister(station: string, period?: { from: string; to: string }) {
  return useQuery({
    queryKey: ['register', station, period],
    queryFn: () => api.get('/stations/{id}/register', { path: { id: station }, query: period }),
    refetchInterval: 10_000,
  });
}

/** Whole minutes by which the last of a call's times is behind the plan; 0 when it is not. */
export function minutesLate(times: NullsOptional<Times>, planned?: Times | null): number {
  const which = times.departure && planned?.departure ? 'departure' : 'arrival';
  const [actual, due] = [times[which], planned?.[which]];
  return actual && due ? Math.max(0, wholeMinutes(Date.parse(actual) - Date.parse(due))) : 0;
}
