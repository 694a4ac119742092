import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { api, ApiError, outcomeUnknown, queries } from '../../api/http';
import type { Schema } from '../../api/schema';
import { uuid } from '../../api/uuid';
import { useStream } from '../../stream/live';
import { FORECAST_QUERY } from '../graph/model/forecast';
import { GRAPH_QUERY } from '../graph/model/useThreads';
import { MINUTE } from '../graph/scale/time';
import { useOpened, usePreviewed } from './opened';

type Request = Schema<'PlanChangeRequest'>;

const TYPING_PAUSE_MS = 200;
const SOONEST_RENEWAL_MS = 10_000;
/** The journal commits about a second behind the live picture. */
const STORED_MS = 2500;

/** Makes a change, and has the graph, the forecast and the offer to undo show it. */
export async function makeChange(body: Request): Promise<void> {
  const { drafts } = useOpened.getState();
  const made = await api.post('/plan-changes', { body });
  // A form that was opened meanwhile stays.
  useOpened.setState((now) => (now.draft && now.drafts !== drafts ? {} : { draft: undefined, made }));
  void queries.invalidateQueries({ queryKey: [FORECAST_QUERY] });
  setTimeout(() => void queries.invalidateQueries({ queryKey: [GRAPH_QUERY] }), STORED_MS);
}

/**
 * Previews what a form asks for, and makes the change that was shown. The two share an id, by which the server takes the
 * very path of the preview and knows a change that is sent again.
 *
 * @param outdated is called when the train or its plan is no longer as the form has it
 */
export function useChange(request: Request | undefined, outdated: () => unknown) {
  const asked = request && JSON.stringify(request);
  const [settled] = useDebouncedValue(asked, TYPING_PAUSE_MS);
  const speed = useStream((stream) => stream.speed);
  const sending = useMutation({
    mutationFn: makeChange,
    onError: (error) => {
      if (outcomeUnknown(error)) return;
      outdated();
      void queries.invalidateQueries({ queryKey: ['plan-preview'] });
    },
  });
  // After a sending without an answer the id must stay, so that sending again cannot change the plan twice.
  const frozen = sending.isPending || outcomeUnknown(sending.error);
  const { data, error } = useQuery({
    queryKey: ['plan-preview', asked],
    queryFn: async () => {
      const body = { ...request, id: uuid() };
      return { body, preview: await api.post('/plan-changes/preview', { body }) };
    },
    enabled: asked !== undefined && asked === settled,
    refetchInterval: !frozen && Math.max(SOONEST_RENEWAL_MS, MINUTE / Math.max(1, speed)),
    retry: false,
    gcTime: 0,
  });
  const shown = error ? undefined : data;
  const stale = error instanceof ApiError && error.phrase?.code === 'plan.stale';
  useEffect(() => {
    if (stale) outdated();
  }, [stale, outdated]);
  useEffect(() => {
    usePreviewed.setState({ preview: shown?.preview });
    return () => usePreviewed.setState({ preview: undefined });
  }, [shown]);
  return {
    preview: shown?.preview,
    refusal: error,
    sending,
    accept: (reason: string) => shown && sending.mutate({ ...shown.body, reason }),
  };
}
