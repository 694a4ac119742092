import type { Phrase } from '../i18n/phrase';
import type { Parity } from './line';

export interface Link {
  station: string;
  state: 'LIVE' | 'SILENT' | 'FIELD_LOST' | 'GAP' | 'CATCHING_UP' | 'DATA_MISMATCH';
  since: string;
}

/** What people have entered about a train. Tonnes and metres are 0 where unknown. */
export interface Consist {
  locomotive: string;
  weight: number;
  length: number;
  marks: string[];
}

export interface Train {
  run: string;
  number: string;
  category: string;
  parity: Parity;
  /** Head first. */
  sections: string[];
  system: boolean;
  uncertain: boolean;
  /** Metres, or 0 where unknown. */
  length: number;
  consist: Consist;
}

export interface Routing {
  station: string;
  mode: 'OFF' | 'ADVISORY' | 'AUTOMATIC';
  advice: { train: string; order: { type: string; object: string } }[];
  waits: { train: string; cause: Phrase }[];
}

declare module '../stream/live' {
  interface Topics {
    link: Link;
    train: Train;
    routing: Routing;
  }
}
