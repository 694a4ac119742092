import type { Phrase } from '../i18n/phrase';
import type { Parity } from './line';

export interface Link {
  station: string;
  state: 'LIVE' | 'SILENT' | 'FIELD_LOST' | 'GAP' | 'CATCHING_UP' | 'DATA_MISMATCH';
  since: string;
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
}

export interface Routing {
  station: string;
  mode: 'OFF' | 'AUTOMATIC';
  waits: { train: string; cause: Phrase }[];
}

declare module '../stream/live' {
  interface Topics {
    link: Link;
    train: Train;
    routing: Routing;
  }
}
