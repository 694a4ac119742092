import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';
import { useAreaId, useWorkplace } from '../../shell/workplace';
import { useLastKnown } from '../../stream/useLastKnown';
import { useView } from '../../stream/live';
import { usePresent } from '../../stream/usePresent';

/** An offer without `to` is open to any dispatcher. */
export type Shift = Schema<'Shift'>;

/** How the last shift ended. It has a cause if the system ended it. */
export type PreviousShift = Schema<'PreviousShift'>;

export type Matter = Schema<'Matter'>;

export type Signature = Schema<'Signature'>;

export type DispatcherOrder = Schema<'DispatcherOrder'>;

export function awaited({ copies, cancelled }: DispatcherOrder): string[] {
  return cancelled ? [] : copies.filter(({ acknowledged }) => !acknowledged).map(({ station }) => station);
}

export function offeredTo({ holder, offer }: Shift, login: string): boolean {
  return Boolean(offer) && holder !== login && (offer?.to ?? login) === login;
}

export function useShift(): Shift | undefined {
  return useView('shift', useWorkplace().area.id);
}

/** Whether the user is a dispatcher and nobody else holds the shift. It keeps its value while the stream is lost. */
export function useMayDispatch(): boolean {
  const { role, login } = useWorkplace().session;
  return (useLastKnown(useShift())?.holder ?? login) === login && (role === 'DISPATCHER' || role === 'SENIOR');
}

/** The people who may hold the area's shift. */
export function useReliefs() {
  const id = useAreaId();
  return useQuery({
    queryKey: ['reliefs', id],
    queryFn: () => api.get('/areas/{id}/shift/reliefs', { path: { id } }),
    refetchInterval: 4000,
  });
}

export function useOutstanding() {
  const id = useAreaId();
  const ask = async () => (await api.get('/areas/{id}/shift', { path: { id } })).outstanding;
  return usePresent(['outstanding', id], ask, 2000);
}
