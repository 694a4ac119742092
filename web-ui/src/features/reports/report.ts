import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';

export const REPORTS = ['punctuality', 'speed', 'dwell', 'delays', 'responsible', 'faults', 'executed'] as const;
export type ReportName = (typeof REPORTS)[number];

export interface Column {
  id: string;
  kind: 'TEXT' | 'TERM' | 'COUNT' | 'TENTHS' | 'HUNDREDTHS' | 'TIME';
  /** Where the words for a column of constants are, such as `terms:delayCause`. */
  terms?: string;
}

export type Cell = string | number | string[] | null;

/** Where the graph and the replay show what a row tells of. */
export interface Lead {
  area: string;
  at: string;
  run?: string | null;
}

export interface Row {
  cells: Cell[];
  total: boolean;
  lead?: Lead;
}

export interface ReportTable {
  id: string;
  columns: Column[];
  rows: Row[];
}

export interface Report {
  from: string;
  to: string;
  tables: ReportTable[];
  historyBegins?: string | null;
}

export type Query = Record<string, string | number | undefined>;

export function useReport(name: ReportName, query: Query, enabled: boolean) {
  return useQuery({
    queryKey: ['report', name, query],
    queryFn: async () => (await (await api.slow(`/reports/${name}`, query)).json()) as Report,
    enabled,
  });
}
