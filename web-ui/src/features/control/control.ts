import { useMutation } from '@tanstack/react-query';
import { useCreation } from '../../api/creation';
import { api } from '../../api/http';
import { kindOf, nameOf, type Station, stationOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import type { Phrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import type { Order } from '../commands/command';

export type Party = 'CENTRE' | 'STATION';
export type Change =
  | 'AUTONOMOUS_CONTROL'
  | 'DISPATCHER_CONTROL'
  | 'LOCAL_CONTROL'
  | 'CENTRAL_CONTROL'
  | 'DELEGATION'
  | 'END_OF_DELEGATION'
  | 'DEPARTURE';
export type Verdict = 'ACCEPT' | 'DECLINE' | 'WITHDRAW' | 'IMPOSE';

export interface Proposal {
  change: Change;
  object: string;
  minutes?: number | null;
  remark?: string;
}

export interface ControlRequest {
  id: string;
  proposal: Proposal;
  author: string;
  from: Party;
  state: 'OPEN' | 'ACCEPTED' | 'DONE' | 'DECLINED' | 'WITHDRAWN' | 'EXPIRED' | 'LAPSED' | 'FAILED';
  answeredBy?: string | null;
  cause?: Phrase | null;
  /** When an open request expires; otherwise when it entered its state. */
  until: string;
}

/** A station or a zone that the dispatcher does not work at present. */
export interface Holding {
  kind: 'AUTONOMOUS' | 'RESERVE' | 'LOCAL' | 'DELEGATED';
  object: string;
  since: string;
  until?: string | null;
  overdue: boolean;
}

export interface PanelEntry {
  at: string;
  action: { command: string; author: string; order: Order; stage: string; outcome: string };
  /** What the indications made of it. Only a command that reached the field has one. */
  effect?: string | null;
}

declare module '../../stream/live' {
  interface Topics {
    request: ControlRequest;
    holding: Holding;
    panel: PanelEntry;
  }
}

/** The changes that give control away, and so may be for a period. */
export const GIVING: Change[] = ['AUTONOMOUS_CONTROL', 'LOCAL_CONTROL', 'DELEGATION'];
export const RETURNING: Change[] = ['DISPATCHER_CONTROL', 'CENTRAL_CONTROL', 'END_OF_DELEGATION'];

export function pending({ state }: ControlRequest): boolean {
  return state === 'OPEN' || state === 'ACCEPTED';
}

/** The side that the user speaks for at a station, if any. */
export function useParty(station: Station | undefined): Party | undefined {
  const { session, area } = useWorkplace();
  if (station?.area !== area.id || !mayCommand(session, station)) return undefined;
  return session.role === 'DUTY' ? 'STATION' : 'CENTRE';
}

export function usePendingFor(object: string): boolean {
  return useTopic('request').some((request) => pending(request) && request.proposal.object === object);
}

const requestsOf = (object: string) => `/stations/${encodeURIComponent(stationOf(object))}/requests`;

export function useAsking() {
  return useCreation((id, proposal: Proposal) => api.post(requestsOf(proposal.object), { id, ...proposal }));
}

export function useAnswering({ id, proposal }: ControlRequest) {
  return useMutation({
    mutationFn: (answer: { verdict: Verdict; remark: string }) =>
      api.post(`${requestsOf(proposal.object)}/${id}/answer`, answer),
  });
}

/** An object's name, or nothing for a station, whose name is given apart. */
export function partName(object: string): string {
  return kindOf(object) === 'station' ? '' : nameOf(object);
}
