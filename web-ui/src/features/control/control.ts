import { useMutation } from '@tanstack/react-query';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import { kindOf, nameOf, type Station, stationOf, stationPath } from '../../api/line';
import type { Schema } from '../../api/schema';
import { mayCommand } from '../../api/session';
import { covers, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';

export type Party = ControlRequest['from'];
export type Change = Proposal['change'];
export type Verdict = 'ACCEPT' | 'DECLINE' | 'WITHDRAW' | 'IMPOSE';

export type Proposal = Pick<Schema<'Proposal'>, 'change' | 'object'> & Partial<Schema<'Proposal'>>;

export type ControlRequest = Schema<'ControlRequest'>;

/** A station or a zone that the dispatcher does not work at present. */
export type Holding = Schema<'Holding'>;

export type PanelEntry = Schema<'PanelLogEntry'>;

/** The changes that give control away, and so may be for a period. */
export const GIVING: Change[] = ['AUTONOMOUS_CONTROL', 'LOCAL_CONTROL', 'DELEGATION'];
export const RETURNING: Change[] = ['DISPATCHER_CONTROL', 'CENTRAL_CONTROL', 'END_OF_DELEGATION'];

export function pending({ state }: ControlRequest): boolean {
  return state === 'OPEN' || state === 'ACCEPTED';
}

/** The side that the user speaks for at a station, if any. */
export function useParty(station: Station | undefined): Party | undefined {
  const { session, area } = useWorkplace();
  if (!covers(area, station) || !mayCommand(session, station)) return undefined;
  return session.role === 'DUTY' ? 'STATION' : 'CENTRE';
}

export function usePendingFor(object: string): boolean {
  return useTopic('request').some((request) => pending(request) && request.proposal.object === object);
}

export function useAsking() {
  return useCreation((id, proposal: Proposal) =>
    api.post('/stations/{id}/requests', { path: stationPath(proposal.object), body: { id, ...proposal } }),
  );
}

export function useAnswering({ id, proposal }: ControlRequest) {
  return useMutation({
    mutationFn: (answer: { verdict: Verdict; remark: string }) =>
      api.post('/stations/{id}/requests/{request}/answer', {
        path: { id: stationOf(proposal.object), request: id },
        body: answer,
      }),
  });
}

/** An object's name, or nothing for a station, whose name is given apart. */
export function partName(object: string): string {
  return kindOf(object) === 'station' ? '' : nameOf(object);
}
