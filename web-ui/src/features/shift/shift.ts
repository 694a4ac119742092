import { useSessionStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { Area } from '../../api/line';
import type { Schema } from '../../api/schema';
import { mayCommand, type Session } from '../../api/session';
import { useAreaId, useWorkplace } from '../../shell/workplace';
import { useLastKnown } from '../../stream/useLastKnown';
import { useTopic } from '../../stream/live';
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

/** The area whose shift covers all those on the screen. */
export function useLead(): Area {
  const { area, areas } = useWorkplace();
  return areas[0] ?? area;
}

/** The shift of the areas on the screen. While their lead is out of reach, the others still know who holds it. */
export function useShift(): Shift | undefined {
  const shifts = useTopic('shift');
  return useWorkplace().areas.flatMap(({ id }) => shifts.filter(({ area }) => area === id))[0];
}

/** Whether the account may hold an area's shift. */
export function mayHold(session: Session, area: Area): boolean {
  return session.role !== 'DUTY' && area.stations.every((id) => mayCommand(session, { id, area: area.id }));
}

/** Whether the user is a dispatcher and nobody else holds the shift. It keeps its value while the stream is lost. */
export function useMayDispatch(): boolean {
  const { role, login } = useWorkplace().session;
  return (useLastKnown(useShift())?.holder ?? login) === login && (role === 'DISPATCHER' || role === 'SENIOR');
}

/** Remarks are gathered over a shift, so they outlast a visit to another page and a reload. */
export function useRemarks(area: string, shift: Shift | undefined) {
  const { login } = useWorkplace().session;
  return useSessionStorage({
    key: `remarks /areas/${encodeURIComponent(area)}/shift ${login} ${shift?.since ?? ''}`,
    defaultValue: '',
    getInitialValueInEffect: false,
  });
}

/** The people who may hold the shift of all these areas. */
export function useReliefs(areas: readonly Area[]) {
  const ids = areas.map(({ id }) => id);
  return useQuery({
    queryKey: ['reliefs', ...ids],
    queryFn: async () => {
      const lists = await Promise.all(ids.map((id) => api.get('/areas/{id}/shift/reliefs', { path: { id } })));
      return (lists[0] ?? []).filter(({ login }) => lists.every((list) => list.some((each) => each.login === login)));
    },
    refetchInterval: 4000,
  });
}

export function useOutstanding() {
  const id = useAreaId();
  const ask = async () => (await api.get('/areas/{id}/shift', { path: { id } })).outstanding;
  return usePresent(['outstanding', id], ask, 2000);
}
