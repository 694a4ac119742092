import { useQuery } from '@tanstack/react-query';
import { useCreation } from '../../api/useCreation';
import { api, queries } from '../../api/http';
import { kindOf, nameOf, stationOf } from '../../api/line';
import type { Schema } from '../../api/schema';

/** Where a train really is. Its sections run from tail to head. */
export type SimulatedTrain = Schema<'TrainStatus'>;

export type ActiveFault = Schema<'InjectedFault'>;

/** A step of a running scenario. Which fields it has depends on `do`. */
export type PendingStep = Schema<'PendingAction'>;

export type Status = Schema<'Status'>;

/** A step as a scenario file writes it. */
export type Step = { do: string } & Record<string, string | number | string[] | undefined>;

const STATUS = ['simulator'];

export function useStatus() {
  return useQuery({ queryKey: STATUS, queryFn: () => api.get('/simulator'), refetchInterval: 1000 });
}

export function useFaultKinds() {
  return useQuery({
    queryKey: ['fault-kinds'],
    queryFn: () => api.get('/simulator/fault-kinds'),
    staleTime: Infinity,
  });
}

/** Each change answers with the status after it, which a poll that set out earlier must not overwrite. */
export function useChange<T = void>(send: (change: T, id: string) => Promise<Status>) {
  return useCreation(
    (id, change: T) => send(change, id),
    async (status) => {
      await queries.cancelQueries({ queryKey: STATUS });
      queries.setQueryData(STATUS, status);
    },
  );
}

export function useAction() {
  return useChange((step: Step, id) => api.post('/simulator/actions', { query: { id }, body: step }));
}

export function faultStep(verb: 'inject' | 'repair', fault: string, object: string): Step {
  return {
    do: verb,
    fault: fault.toLowerCase().replaceAll('_', '-'),
    station: stationOf(object),
    object: kindOf(object) === 'station' ? undefined : nameOf(object),
  };
}

/** The value of a number field, which is text while it is empty. */
export function minutes(value: number | string): string | undefined {
  return value === '' ? undefined : `${value}m`;
}
