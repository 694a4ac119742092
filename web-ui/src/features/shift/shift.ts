import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { Role } from '../../api/session';
import type { Phrase } from '../../i18n/phrase';
import { useAreaPath, useWorkplace } from '../../shell/workplace';
import { useLastKnown } from '../../stream/lastKnown';
import { useView } from '../../stream/live';
import { usePresent } from '../../stream/present';

export interface Shift {
  holder: string;
  since: string;
  /** Without `to` it is open to any dispatcher. */
  offer?: { to?: string | null; remark: string } | null;
}

/** How the last shift ended. It has a cause if the system ended it. */
export interface PreviousShift {
  holder: string;
  ended: string;
  remark: string;
  cause?: Phrase | null;
}

export interface Matter {
  kind: string;
  station?: string | null;
  text: Phrase;
}

export interface Signature {
  login: string;
  at: string;
}

export interface DispatcherOrder {
  id: string;
  number: number;
  given: Signature;
  text: string;
  copies: { station: string; acknowledged?: Signature | null }[];
  cancelled?: Signature | null;
}

declare module '../../stream/live' {
  interface Topics {
    shift: Shift;
    'previous-shift': PreviousShift;
    order: DispatcherOrder;
  }
}

export function awaited({ copies, cancelled }: DispatcherOrder): string[] {
  return cancelled ? [] : copies.filter(({ acknowledged }) => !acknowledged).map(({ station }) => station);
}

export function offeredTo({ holder, offer }: Shift, login: string): boolean {
  return Boolean(offer) && holder !== login && (offer?.to ?? login) === login;
}

export function useShift(): Shift | undefined {
  return useView('shift', useWorkplace().area.id);
}

/** Whether the user is a dispatcher whom no other's shift keeps out. A stall leaves it as it was. */
export function useMayDispatch(): boolean {
  const { role, login } = useWorkplace().session;
  return (useLastKnown(useShift())?.holder ?? login) === login && (role === 'DISPATCHER' || role === 'SENIOR');
}

/** The people who may hold the area's shift. */
export function useReliefs() {
  const path = `${useAreaPath()}/shift/reliefs`;
  return useQuery({
    queryKey: ['reliefs', path],
    queryFn: () => api.get<{ login: string; role: Role }[]>(path),
    refetchInterval: 4000,
  });
}

export function useOutstanding() {
  const path = `${useAreaPath()}/shift`;
  const ask = async () => (await api.get<{ outstanding: Matter[] }>(path)).outstanding;
  return usePresent(['outstanding', path], ask, 2000);
}
