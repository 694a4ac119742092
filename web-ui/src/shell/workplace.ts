import { createContext, use } from 'react';
import { type Chain, type LineDrawing, type Station, stationOf } from '../api/line';
import type { Session } from '../api/session';
import type { Feature } from './feature';

/** Who is looking at which area of which line. */
export interface Workplace {
  session: Session;
  line: LineDrawing;
  area: Chain;
  stations: ReadonlyMap<string, Station>;
  features: readonly Feature[];
}

export const WorkplaceContext = createContext<Workplace | undefined>(undefined);

export function useWorkplace(): Workplace {
  const workplace = use(WorkplaceContext);
  if (!workplace) throw new Error('useWorkplace was called outside a workplace');
  return workplace;
}

export function stationName({ stations }: Pick<Workplace, 'stations'>, object: string): string {
  return stations.get(stationOf(object))?.name ?? stationOf(object);
}

/** The id of the area on the screen. */
export function useAreaId(): string {
  return useWorkplace().area.id;
}
