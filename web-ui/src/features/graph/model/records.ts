import { everyValueOf, type Schema } from '../../../api/schema';

export const CATEGORIES = everyValueOf<Category>()([
  'PASSENGER',
  'SUBURBAN',
  'FREIGHT',
  'PICK_UP',
  'LIGHT_LOCOMOTIVE',
  'EMPTY_STOCK',
  'WORKS',
  'UNKNOWN',
]);

export type Category = PlannedRun['category'];

/** What a planned call and an executed one both have. A pass has one time, as both. */
export type Call = Omit<Schema<'PlannedCall'>, 'stop'>;

export type PlannedRun = Schema<'PlannedRun'>;

export type Correction = Schema<'Correction'>;

export type ExecutedCall = Schema<'ExecutedCall'>;

/** Whether a time of a row was worked out rather than seen, and nobody has corrected it since. */
export function isEstimated(row: ExecutedCall, name: 'arrival' | 'departure'): boolean {
  const { call, estimated, correction, typedArrival, typedDeparture } = row;
  const original = name === 'arrival' ? correction?.originalArrival : correction?.originalDeparture;
  const typed = name === 'arrival' ? typedArrival : typedDeparture;
  return estimated && !typed && Boolean(call[name]) && (!correction || call[name] === original);
}

/** Who typed a time of a row, unless it was indicated or has been corrected since. */
export function typistOf(row: ExecutedCall, name: 'arrival' | 'departure'): string | undefined {
  const { call, correction } = row;
  const original = name === 'arrival' ? correction?.originalArrival : correction?.originalDeparture;
  const typed = name === 'arrival' ? row.typedArrival : row.typedDeparture;
  return !correction || call[name] === original ? typed?.author : undefined;
}

export function keyOf({ call, visit }: ExecutedCall): string {
  return `${call.run}@${call.station}#${visit}`;
}
