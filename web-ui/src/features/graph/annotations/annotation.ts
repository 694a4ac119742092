import { everyValueOf, type NullsOptional, type Schema } from '../../../api/schema';
import type { Place } from '../model/places';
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
