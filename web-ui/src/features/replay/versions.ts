import { skipToken, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, queries } from '../../api/http';
import type { Schema } from '../../api/schema';
import { useWorkplace, type Workplace } from '../../shell/workplace';

/** The versions of the line that have been in force, oldest first. */
export function useVersions(): Schema<'Version'>[] {
  return useQuery({ queryKey: ['line-versions'], queryFn: () => api.get('/line/versions') }).data ?? [];
}

/** The workplace at an area of one version of the line. There is none while that version's drawing is on its way. */
export function useWorkplaceThen(areaId: string, version: number | undefined) {
  const present = useWorkplace();
  const { data: line, error } = useQuery({
    queryKey: ['line-versions', version],
    queryFn: version === undefined ? skipToken : () => api.get('/line/versions/{id}', { path: { id: version } }),
    staleTime: Infinity,
  });
  const workplace = useMemo((): Workplace | undefined => {
    const area = line?.areas.find(({ id }) => id === areaId);
    return (
      line &&
      area && { ...present, line, area, areas: [area], stations: new Map(line.stations.map((each) => [each.id, each])) }
    );
  }, [present, line, areaId]);
  return { workplace, error };
}

/** Asks again for whatever of the line's versions could not be fetched. */
export function retryVersions(): void {
  void queries.refetchQueries({
    queryKey: ['line-versions'],
    type: 'active',
    predicate: ({ state }) => state.status === 'error',
  });
}
