import { type QueryKey, useQuery } from '@tanstack/react-query';
import { useStream } from './live';

/**
 * Polls something that describes the present, such as the forecast. An earlier answer could be mistaken for the present one,
 * so there is no data after a failed poll, while the stream is lost, or until the first answer after its return.
 */
export function usePresent<T>(queryKey: QueryKey, queryFn: () => Promise<T>, everyMs: number) {
  const live = useStream((stream) => stream.status === 'live');
  const liveSince = useStream((stream) => stream.liveSince);
  const { data, error, dataUpdatedAt } = useQuery({
    queryKey,
    queryFn,
    enabled: live,
    refetchInterval: everyMs,
    retry: false,
    gcTime: 0,
  });
  return { data: live && !error && dataUpdatedAt >= liveSince ? data : undefined, error: live ? error : null };
}
