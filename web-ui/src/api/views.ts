import type { Schema } from './schema';

/** The type of each topic's views. */
export type Topics = { [Change in Schema<'Keyed'> as Change['topic']]: NonNullable<Change['value']> };
export type Topic = keyof Topics;

/** One view as the stream carries it. A null value removes the view. */
export type ViewChange<T extends Topic = Topic> = {
  [Each in T]: Pick<Schema<'Keyed'>, 'key'> & { topic: Each; value: Topics[Each] | null };
}[T];

export type Link = Topics['link'];
export type Train = Topics['train'];
export type Joining = Topics['joining'];
export type Routing = Topics['routing'];

/** What people have entered about a train. Tonnes and metres are 0 where unknown. */
export type Consist = Schema<'Consist'>;
