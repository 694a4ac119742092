import { useQuery } from '@tanstack/react-query';
import { useCreation } from '../../api/creation';
import { api, queries, withQuery } from '../../api/http';
import { kindOf, nameOf, type Parity, stationOf } from '../../api/line';

/** Where a train really is. Its sections run from tail to head. */
export interface SimulatedTrain {
  run: string;
  number: string;
  parity: Parity;
  sections: string[];
  length: number;
  speedKmh: number;
  cab: 'GREEN' | 'YELLOW' | 'RED_YELLOW' | 'RED' | 'WHITE';
  shunting: boolean;
  onSight: boolean;
}

export interface ActiveFault {
  kind: string;
  object: string;
  from: string;
  until?: string | null;
}

/** A step of a running scenario. Which fields it has depends on `do`. */
export interface PendingStep {
  at: string;
  action: {
    do: string;
    train?: string;
    number?: string;
    fault?: string;
    object?: string;
    point?: string;
    station?: string;
  };
}

export interface Status {
  speed: number;
  paused: boolean;
  trains: SimulatedTrain[];
  /** The next runs to start, each with its first track. */
  waiting: { run: string; number: string; where: string }[];
  faults: ActiveFault[];
  pending: PendingStep[];
  incidents: { at: string; kind: string; run: string; place: string }[];
}

/** A step as a scenario file writes it. */
export type Step = { do: string } & Record<string, string | number | string[] | undefined>;

const STATUS = ['simulator'];

export function useStatus() {
  return useQuery({ queryKey: STATUS, queryFn: () => api.get<Status>('/simulator'), refetchInterval: 1000 });
}

export function useFaultKinds() {
  return useQuery({
    queryKey: ['fault-kinds'],
    queryFn: () => api.get<{ fault: string; objects: string[] }[]>('/simulator/fault-kinds'),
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
  return useChange((step: Step, id) => api.post<Status>(withQuery('/simulator/actions', { id }), step));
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
