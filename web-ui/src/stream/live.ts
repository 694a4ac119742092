import { createContext, use, useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import type { Topic, Topics } from '../api/views';
import { ViewStore } from './store';

/** The views of all the areas on the screen. */
export const views = new ViewStore();

/** Another source of views and of time. Within it the hooks here tell of the past, and nothing may give a command. */
export const PastContext = createContext<{ views: ViewStore; now: () => number | undefined } | undefined>(undefined);

export interface AreaStream {
  views: ViewStore;
  status: StreamState['status'];
}

/** The stream of one area. Within it the hooks here tell of that area alone. */
export const AreaContext = createContext<AreaStream | undefined>(undefined);

export function useReplaying(): boolean {
  return use(PastContext) !== undefined;
}

/** The views that this part of the window shows: the live ones, or those of a replay. */
export function useViews(): ViewStore {
  return use(PastContext)?.views ?? use(AreaContext)?.views ?? views;
}

export interface StreamState {
  status: 'connecting' | 'live' | 'lost';
  /** Railway seconds in one real second. */
  speed: number;
  /** When it last became live, by this computer's clock. */
  liveSince: number;
}

export const useStream = create<StreamState>(() => ({ status: 'connecting', speed: 1, liveSince: 0 }));

let lastHeard: { railway: number; local: number } | undefined;

export function setRailwayTime(now: string, speed: number): void {
  lastHeard = { railway: new Date(now).getTime(), local: performance.now() };
  if (speed !== useStream.getState().speed) useStream.setState({ speed });
}

/** Railway time in epoch milliseconds. It stands still while the stream is lost, and is unknown before it starts. */
export function railwayNow(): number | undefined {
  const { status, speed } = useStream.getState();
  return lastHeard && lastHeard.railway + (status === 'live' ? (performance.now() - lastHeard.local) * speed : 0);
}

/** Railway time, read again at the given interval of real time. */
export function useNow(everyMs = 1000): number | undefined {
  const status = useStream((stream) => stream.status);
  const read = use(PastContext)?.now ?? railwayNow;
  const [now, setNow] = useState(read);
  useEffect(() => {
    setNow(read());
    const timer = setInterval(() => setNow(read()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs, status, read]);
  return now;
}

/** One view. It is undefined when the server has none, and while the stream is lost. */
export function useView<T extends Topic>(topic: T, key: string): Topics[T] | undefined {
  const store = useViews();
  const subscribe = useCallback((listener: () => void) => store.subscribe(topic, key, listener), [store, topic, key]);
  return useSyncExternalStore(subscribe, () => store.get(topic, key));
}

/** Every view of a topic. */
export function useTopic<T extends Topic>(topic: T): readonly Topics[T][] {
  const store = useViews();
  const subscribe = useCallback((listener: () => void) => store.subscribe(topic, undefined, listener), [store, topic]);
  return useSyncExternalStore(subscribe, () => store.list(topic));
}

/** Whether the stream is up. Without it, an empty list means only that nothing is known. */
export function useLive(): boolean {
  return useStreamStatus() === 'live';
}

/** How the stream stands whose views this part of the window shows. */
export function useStreamStatus(): StreamState['status'] {
  const status = useStream((stream) => stream.status);
  return use(AreaContext)?.status ?? status;
}
