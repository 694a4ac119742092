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
export function isEstimated({ call, estimated, correction }: ExecutedCall, name: 'arrival' | 'departure'): boolean {
  const original = name === 'arrival' ? correction?.originalArrival : correction?.originalDeparture;
  return estimated && Boolean(call[name]) && (!correction || call[name] === original);
}

export function keyOf({ call, visit }: ExecutedCall): string {
  return `${call.run}@${call.station}#${visit}`;
}
