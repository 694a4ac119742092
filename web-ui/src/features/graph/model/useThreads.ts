import { useThrottledValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useRef } from 'react';
import { api } from '../../../api/http';
import { useTopic } from '../../../stream/live';
import { type Period, toFetch } from '../scale/time';
import { type Thread, threadsOf } from './threads';

export const GRAPH_QUERY = 'graph';

/** The stream brings this area's rows at once. Those of other areas come with the next fetch. */
const REFETCH_MS = 30_000;
const LIVE_MS = 1000;

/** What the server has stored around a period. The name tells its answers from others in the cache. */
export function useStored<T>(name: string, period: Period, ask: (query: { from: string; to: string }) => Promise<T>) {
  const { from, to } = toFetch(period);
  return useQuery({
    queryKey: [GRAPH_QUERY, name, from, to],
    queryFn: () => ask({ from: new Date(from).toISOString(), to: new Date(to).toISOString() }),
    placeholderData: keepPreviousData,
    refetchInterval: REFETCH_MS,
    gcTime: REFETCH_MS,
  });
}

/** The threads in and around a period: the stored ones, with the live rows and revisions over them. */
export function useThreads(period: Period) {
  const { data, error, isPlaceholderData, isPending } = useStored('threads', period, (query) =>
    api.get('/graph', { query }),
  );
  const live = useThrottledValue(useTopic('call'), LIVE_MS);
  const revised = useTopic('revised-run');
  const carried = useCarriedNumbers();
  const before = useRef<readonly Thread[]>([]);
  const threads = useMemo(
    () =>
      threadsOf(data?.planned ?? [], [...(data?.executed ?? []), ...live], before.current, carried, [
        ...(data?.revised ?? []),
        ...revised,
      ]),
    [data, live, carried, revised],
  );
  useEffect(() => {
    before.current = threads;
  }, [threads]);
  return { threads, error, historyBegins: data?.historyBegins, loading: isPending || isPlaceholderData };
}

/** The running trains' numbers by run. It is the same map until one of them changes, however the trains move. */
function useCarriedNumbers(): ReadonlyMap<string, string> {
  const pairs = JSON.stringify(useTopic('train').map(({ run, number }) => [run, number]));
  return useMemo(() => new Map(JSON.parse(pairs) as [string, string][]), [pairs]);
}
