import { useInfiniteQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import { everyValueOf, type Schema } from '../../api/schema';
import { instantAt } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';

export const KINDS = everyValueOf<Entry['kind']>()([
  'COMMAND',
  'RESPONSIBLE',
  'TRAIN',
  'ROUTING',
  'CONTROL',
  'ALARM',
  'LINK',
  'SYSTEM',
  'INDICATION',
]);

export type Entry = Schema<'ArchiveEntry'>;

/** An empty part sets no limit, but no kinds means the usual ones. Times are wall-clock times of the line. */
export interface Filter {
  station: string;
  kinds: string[];
  from: string;
  to: string;
}

const PAGE = 100;
/** Indications outnumber everything else, so they are left out until they are asked for. */
const USUAL_KINDS = KINDS.filter((kind) => kind !== 'INDICATION');

/** The entries that pass a filter, newest first. New ones keep arriving until an older page has been asked for. */
export function useEntries({ station, kinds, from, to }: Filter) {
  const { area, line } = useWorkplace();
  const instant = (wall: string) => (wall ? new Date(instantAt(wall, line.timeZone)).toISOString() : undefined);
  const asked = {
    area: area.id,
    station,
    kind: kinds.length > 0 ? kinds : USUAL_KINDS,
    from: instant(from),
    to: instant(to),
    limit: PAGE,
  };
  return useInfiniteQuery({
    queryKey: ['journal', asked],
    queryFn: ({ pageParam }) => api.get('/journal', { query: { ...asked, before: pageParam } }),
    initialPageParam: undefined as Entry['id'] | undefined,
    getNextPageParam: (page) => page.next ?? undefined,
    refetchInterval: ({ state }) => (state.data?.pages.length ?? 1) === 1 && 3000,
    gcTime: 0,
  });
}
