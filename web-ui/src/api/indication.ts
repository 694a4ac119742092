import type { Topics } from './views';

export type Flag = Topics['object']['flags'][number];

/** The reported state of one object. Which states there are depends on its kind; UNKNOWN is always one. */
export type Indication = Omit<Topics['object'], 'id'>;

export const UNKNOWN: Indication = { state: 'UNKNOWN', flags: [] };
