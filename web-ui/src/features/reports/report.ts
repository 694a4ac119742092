import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { Query as RouteQuery } from '../../api/routes';
import type { Schema } from '../../api/schema';

export const REPORTS = ['punctuality', 'speed', 'dwell', 'delays', 'responsible', 'faults', 'executed'] as const;
export type ReportName = (typeof REPORTS)[number];

export type Column = Schema<'Heading'>;

/** A text, a number, a list of texts, or null, as its column's kind has it. */
export type Cell = Row['cells'][number];

/** Where the graph and the replay show what a row tells of. */
export type Lead = Schema<'Lead'>;

export type Row = Schema<'ReportTableEntry'>;

export type ReportTable = Schema<'ReportTable'>;

export type Report = Schema<'Answer'>;

export type Query = RouteQuery<'/reports/{name}'>;

export function useReport(name: ReportName, query: Query, enabled: boolean) {
  return useQuery({
    queryKey: ['report', name, query],
    queryFn: () => api.slow('/reports/{name}', { path: { name }, query }),
    enabled,
  });
}
