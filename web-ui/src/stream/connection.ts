import type { Schema } from '../api/schema';
import type { ViewStore } from './store';

/** Heartbeats come each second, and the screen must show their loss within three. */
const SILENCE_MS = 2000;
/** After the page itself has stalled, its timers run before the messages that came meanwhile. */
const BACKLOG_MS = 200;
const FIRST_ANSWER_MS = 8000;
const RETRY_MS = 1000;

type Message = Schema<'StreamMessage'>;

export interface Socket {
  onmessage: ((event: MessageEvent<string>) => void) | null;
  onclose: ((event: CloseEvent) => void) | null;
  close(): void;
}

export interface StreamObserver {
  heard(now: string, speed: number): void;
  lost(): void;
}

/**
 * Keeps the store equal to the server's views until the returned function is called. Silence, a closed socket or a gap
 * in the numbering empties the store, so that everything reads unknown, and starts again from a new snapshot.
 */
export function follow(open: () => Socket, store: ViewStore, observer: StreamObserver): () => void {
  let socket: Socket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let seq: number | undefined;

  function after(delay: number, action: () => void) {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  }

  function drop() {
    clearTimeout(timer);
    if (socket) {
      socket.onmessage = socket.onclose = null;
      socket.close();
    }
    socket = seq = undefined;
    store.replace([]);
  }

  function lose() {
    drop();
    observer.lost();
    after(RETRY_MS, connect);
  }

  function receive(message: Message) {
    if (message.type === 'snapshot') {
      store.replace(message.views ?? []);
    } else if (seq === undefined) {
      return;
    } else if (message.seq !== (message.type === 'changes' ? seq + 1 : seq)) {
      lose();
      return;
    } else {
      store.change(message.views ?? []);
    }
    seq = message.seq;
    observer.heard(message.now, message.speed);
    after(SILENCE_MS, () => after(BACKLOG_MS, lose));
  }

  function connect() {
    socket = open();
    socket.onmessage = (event) => receive(JSON.parse(event.data) as Message);
    socket.onclose = lose;
    after(FIRST_ANSWER_MS, lose);
  }

  connect();
  return drop;
}
