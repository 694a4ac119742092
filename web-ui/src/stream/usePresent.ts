import { type QueryKey, useQueries } from '@tanstack/react-query';
import { useLive, useStream } from './live';

/**
 * Polls something that describes the present, such as the forecast. An earlier answer could be mistaken for the present one,
 * so there is no data after a failed poll, while the stream is lost, or until the first answer after its return.
 */
export function usePresent<T>(queryKey: QueryKey, queryFn: () => Promise<T>, everyMs: number) {
  const { data, error } = useAllPresent([{ queryKey, queryFn }], everyMs);
  return { data: data[0], error };
}

/** The same for several questions. The answers that there are come in the same array until one of them changes. */
export function useAllPresent<T>(questions: { queryKey: QueryKey; queryFn: () => Promise<T> }[], everyMs: number) {
  const live = useLive();
  const liveSince = useStream((stream) => stream.liveSince);
  return useQueries({
    queries: questions.map((each) => ({ ...each, enabled: live, refetchInterval: everyMs, retry: false, gcTime: 0 })),
    combine: (results) => ({
      data: results.flatMap(({ data, error, dataUpdatedAt }) =>
        live && data !== undefined && !error && dataUpdatedAt >= liveSince ? [data] : [],
      ),
      error: (live && results.find(({ error }) => error)?.error) || null,
    }),
  });
}
