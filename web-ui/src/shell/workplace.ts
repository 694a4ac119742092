import { createContext, use } from 'react';
import { type Area, type LineDrawing, type Station, stationOf } from '../api/line';
import type { Session } from '../api/session';
import type { Feature } from './feature';

/** Who is looking at which area of which line. */
export interface Workplace {
  session: Session;
  line: LineDrawing;
  /** The area in the address. While others are joined with it, it has the names and the stations of them all. */
  area: Area;
  /** The areas on the screen as the line has them: one, or those that are joined, with their lead first. */
  areas: readonly Area[];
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

/** Whether a station belongs to the area, or to one that is joined with it. */
export function covers(area: Area, station: Station | undefined): station is Station {
  return station !== undefined && area.stations.includes(station.id);
}

/** The id of the area in the address. What each joined area keeps for itself is shown within `InEachArea`. */
export function useAreaId(): string {
  return useWorkplace().area.id;
}
