import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { follow, type Socket } from './connection';
import { ViewStore } from './store';

function connected() {
  const store = new ViewStore();
  const sockets: Socket[] = [];
  const observer = { heard: vi.fn(), lost: vi.fn() };
  const open = () => {
    const socket: Socket = { onmessage: null, onclose: null, close: vi.fn() };
    sockets.push(socket);
    return socket;
  };
  const stop = follow(open, store, observer);
  const send = (type: string, seq: number, views: Record<string, unknown> = {}) => {
    const changes = Object.entries(views).map(([key, value]) => ({ topic: 'link', key, value }));
    sockets.at(-1)?.onmessage?.(new MessageEvent('message', { data: JSON.stringify({ type, seq, views: changes }) }));
  };
  send('snapshot', 7, { a: 1, b: 2 });
  return { store, sockets, observer, send, stop };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a change wakes only those who listen to that view or its topic', () => {
  const { store, send } = connected();
  const woken: string[] = [];
  for (const key of ['a', 'b', undefined]) store.subscribe('link', key, () => woken.push(key ?? 'topic'));
  send('changes', 8, { a: null });
  expect(woken).toEqual(['a', 'topic']);
  expect(store.list('link')).toEqual([2]);
});

test('silence empties the picture in under three seconds, and a new snapshot restores it', () => {
  const { store, observer, send } = connected();
  vi.advanceTimersByTime(2000);
  send('heartbeat', 7);
  vi.advanceTimersByTime(2000);
  expect(observer.lost).not.toHaveBeenCalled();
  vi.advanceTimersByTime(900);
  expect(observer.lost).toHaveBeenCalledOnce();
  expect(store.list('link')).toEqual([]);
  vi.advanceTimersByTime(1000);
  send('snapshot', 0, { a: 5 });
  expect(store.list('link')).toEqual([5]);
});

test.each([
  ['changes', 9],
  ['heartbeat', 8],
])('%s numbered %i after 7 reveals a gap', (type, seq) => {
  const { store, observer, send } = connected();
  send(type, seq, { a: 3 });
  expect(observer.lost).toHaveBeenCalledOnce();
  expect(store.get('link', 'a')).toBeUndefined();
});

test('a stopped stream does not connect again', () => {
  const { sockets, stop } = connected();
  stop();
  vi.advanceTimersByTime(60_000);
  expect(sockets).toHaveLength(1);
});
