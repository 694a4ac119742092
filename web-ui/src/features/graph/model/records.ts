import type { Parity } from '../../../api/line';

export const CATEGORIES = [
  'PASSENGER',
  'SUBURBAN',
  'FREIGHT',
  'PICK_UP',
  'LIGHT_LOCOMOTIVE',
  'EMPTY_STOCK',
  'WORKS',
  'UNKNOWN',
] as const;

export type Category = (typeof CATEGORIES)[number];

/** A pass has one time, as both. */
export interface Call {
  station: string;
  track: string;
  arrival?: string | null;
  departure?: string | null;
}

export interface PlannedRun {
  id: string;
  number: string;
  category: Category;
  parity: Parity;
  length: number;
  calls: Call[];
}

export interface Correction {
  originalArrival?: string | null;
  originalDeparture?: string | null;
  author: string;
  reason: string;
  at: string;
}

export interface ExecutedCall {
  call: Call & { run: string; number: string };
  visit: number;
  category: Category;
  estimated: boolean;
  withdrawn: boolean;
  correction?: Correction | null;
}

/** The answer of GET /api/v1/graph. */
export interface StoredGraph {
  planned: PlannedRun[];
  executed: ExecutedCall[];
  historyBegins?: string | null;
}

/** Whether a time of a row was worked out rather than seen, and nobody has corrected it since. */
export function isEstimated({ call, estimated, correction }: ExecutedCall, name: 'arrival' | 'departure'): boolean {
  const original = name === 'arrival' ? correction?.originalArrival : correction?.originalDeparture;
  return estimated && Boolean(call[name]) && (!correction || call[name] === original);
}

export function keyOf({ call, visit }: ExecutedCall): string {
  return `${call.run}@${call.station}#${visit}`;
}

declare module '../../../stream/live' {
  interface Topics {
    call: ExecutedCall;
  }
}
