import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import { api } from '../../api/http';
import { type Route, stationOf, stationPath } from '../../api/line';
import type { Schema } from '../../api/schema';
import type { Session } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';
import { abandon, usePicking } from '../commands/routePicking';

export type Survey = Schema<'Survey'>;

/** The through route that is being looked at before it is set. */
export const useDraft = create<{
  from?: string;
  to?: string;
  /** Stacking was armed when it was chosen, and does not apply to it. */
  unstacked?: boolean;
}>(() => ({}));

export function mayRunThrough({ role }: Session): boolean {
  return role === 'DISPATCHER' || role === 'SENIOR';
}

export function draftThrough(from?: string, to?: string): void {
  const armed = usePicking.getState().instead !== undefined;
  abandon();
  useDraft.setState((draft) => ({ from, to, unstacked: armed || (draft.from === from && draft.unstacked) }));
}

/** It is asked for once and not kept fresh, so that the way does not change under the person who is reading it. */
export function useSurvey() {
  const { from, to } = useDraft();
  return useQuery({
    queryKey: ['through', from, to],
    queryFn: () =>
      api.get('/stations/{id}/through-routes', {
        path: stationPath(from ?? ''),
        query: { from: from ?? '', to: to ?? '' },
      }),
    enabled: from !== undefined && to !== undefined,
    staleTime: Infinity,
    gcTime: 0,
  });
}

export function useSurveyedRoutes(): Route[] {
  const { stations } = useWorkplace();
  return (useSurvey().data?.routes ?? []).flatMap(
    (route) => stations.get(stationOf(route))?.routes.filter(({ id }) => id === route) ?? [],
  );
}
