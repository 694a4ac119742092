import { type LineDrawing, type LineTrack, stationOf } from '../../../api/line';
import { everyValueOf, type NullsOptional, type Schema } from '../../../api/schema';
import type { Place } from '../scale/rows';
import type { Period } from '../scale/time';

export const KINDS = everyValueOf<Kind>()(['possession', 'restriction', 'note', 'delay']);
export type Kind = Subject['kind'];

/** In a form, a delay's cause is empty until it is chosen. */
export type Subject =
  | NullsOptional<Exclude<Schema<'Mark'>['subject'], Schema<'Delay'>>>
  | (Omit<Schema<'Delay'>, 'cause'> & { cause: string });

/** What a person puts on the graph. */
export type Mark = Omit<Schema<'Mark'>, 'subject' | 'place'> & { subject: Subject; place: Place };

export type Annotation = Schema<'Annotation'>;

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
