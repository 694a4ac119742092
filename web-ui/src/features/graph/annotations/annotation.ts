import { type LineDrawing, type LineTrack, stationOf } from '../../../api/line';
import type { Phrase } from '../../../i18n/phrase';
import type { Place } from '../scale/rows';
import type { Period } from '../scale/time';

export const KINDS = ['possession', 'restriction', 'note', 'delay'] as const;
export type Kind = (typeof KINDS)[number];

export type Subject =
  | { kind: 'possession' }
  | { kind: 'restriction'; speedKmh: number; stretch?: { low: number; high: number } | null }
  | { kind: 'note' }
  | { kind: 'delay'; run: string; number: string; cause: string; minutes: number };

/** What a person puts on the graph. */
export interface Mark {
  subject: Subject;
  place: Place;
  from: string;
  until: string;
  text: string;
}

export interface Annotation {
  id: string;
  mark: Mark;
  author: string;
  revision: number;
  changedBy: string;
  changed: string;
  withdrawn: boolean;
  phase: 'AHEAD' | 'IN_FORCE' | 'OVER';
  summary: Phrase;
}

declare module '../../../stream/live' {
  interface Topics {
    annotation: Annotation;
  }
}

export function periodOf({ from, until }: Mark): Period {
  return { from: Date.parse(from), to: Date.parse(until) };
}

/** The last revision of each, without the withdrawn. */
export function standing(annotations: readonly Annotation[]): Annotation[] {
  const latest = new Map<string, Annotation>();
  for (const annotation of annotations) {
    if (annotation.revision >= (latest.get(annotation.id)?.revision ?? 0)) latest.set(annotation.id, annotation);
  }
  return [...latest.values()].filter(({ withdrawn }) => !withdrawn);
}

/** The same for a line section whichever of its stations is named first. */
export function siteOf({ station, toward }: Place): string {
  return [station, toward ?? ''].sort().join(' ');
}

/** The line section that a track belongs to, unless it leaves the line. */
export function placeOf({ low, high }: LineTrack): Place | undefined {
  return low && high ? { station: stationOf(low), toward: stationOf(high) } : undefined;
}

export function lineTracksAt(line: LineDrawing, place: Place): LineTrack[] {
  return line.lineTracks.filter((track) => siteOf(placeOf(track) ?? { station: '' }) === siteOf(place));
}

/** The pieces of rail that a place takes in. */
export function piecesAt(line: LineDrawing, place: Place): number[] {
  const takesIn = (name?: string) => name !== undefined && name === (place.track ?? name);
  if (place.toward) return lineTracksAt(line, place).flatMap(({ name, pieces }) => (takesIn(name) ? pieces : []));
  const sections = line.stations.find(({ id }) => id === place.station)?.sections.filter(({ track }) => takesIn(track));
  return line.pieces.flatMap(({ section }, index) => (sections?.some(({ id }) => id === section) ? index : []));
}
