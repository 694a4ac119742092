import { create } from 'zustand';
import type { Stop, Thread } from './threads';

/** The way that a run is expected to go from here. */
export interface Expected extends Pick<Thread, 'run' | 'number' | 'category'> {
  stops: readonly Stop[];
}

/** What a layer draws of the future, so that it is lettered along with everything else. */
export const useExpected = create<{ expected: readonly Expected[] }>(() => ({ expected: [] }));
