import { create } from 'zustand';
import { queries, SESSION_QUERY } from '../api/http';
import type { Area } from '../api/line';
import { addressOf, type Query } from '../api/routes';
import type { Joining } from '../api/views';
import { follow } from './connection';
import { type AreaStream, setRailwayTime, useStream, views } from './live';
import { merge } from './merge';
import { ViewStore } from './store';

/** The stream of each area that the window follows. */
export const useAreaStreams = create<Record<string, AreaStream | undefined>>(() => ({}));

/** Each followed area's joinings as they were last heard, so that the loss of a stream does not look like a split. */
export const useKnownJoinings = create<Record<string, readonly Joining[] | undefined>>(() => ({}));

const stops = new Map<string, () => void>();
let shown: readonly Area[] = [];
let stopMerging: (() => void) | undefined;

function openStream(area: string): WebSocket {
  const query: Query<'/stream'> = { area };
  return new WebSocket(location.origin.replace(/^http/, 'ws') + addressOf('/stream', { query }));
}

/** The window works on while any of its areas is live. A banner names the others. */
function sumUpStatus(): void {
  const all = shown.map(({ id }) => useAreaStreams.getState()[id]?.status);
  const status = (['live', 'lost'] as const).find((each) => all.includes(each)) ?? 'connecting';
  if (status !== useStream.getState().status) {
    useStream.setState(status === 'live' ? { status, liveSince: Date.now() } : { status });
  }
}

function start(area: string): () => void {
  const store = new ViewStore();
  const set = (status: AreaStream['status']) => {
    if (useAreaStreams.getState()[area]?.status === status) return;
    useAreaStreams.setState({ [area]: { views: store, status } });
    sumUpStatus();
  };
  set('connecting');
  return follow(() => openStream(area), store, {
    heard(now, speed) {
      if (shown.some(({ id }) => id === area)) setRailwayTime(now, speed);
      const joinings = store.list('joining');
      if (useKnownJoinings.getState()[area] !== joinings) useKnownJoinings.setState({ [area]: joinings });
      set('live');
    },
    lost() {
      set('lost');
      // A browser is not told why a socket was refused, and the cause may be that the session has ended.
      void queries.invalidateQueries({ queryKey: SESSION_QUERY }, { cancelRefetch: false });
    },
  });
}

/** Follows these areas and no others, and puts the views of those on the screen together. An open stream stays open. */
export function followAreas(onScreen: readonly Area[], beside: readonly Area[]): void {
  const wanted = [...onScreen, ...beside].map(({ id }) => id);
  stopMerging?.();
  shown = onScreen;
  for (const [area, stop] of stops) {
    if (wanted.includes(area)) continue;
    stop();
    stops.delete(area);
    useAreaStreams.setState({ [area]: undefined });
    useKnownJoinings.setState({ [area]: undefined });
  }
  wanted.filter((area) => !stops.has(area)).forEach((area) => stops.set(area, start(area)));
  sumUpStatus();
  const streams = useAreaStreams.getState();
  stopMerging = merge(
    onScreen.flatMap(({ id, stations }) => (streams[id] ? [{ id, stations, views: streams[id].views }] : [])),
    views,
  );
}
