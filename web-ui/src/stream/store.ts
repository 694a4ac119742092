import type { Topic, Topics, ViewChange } from '../api/views';

type Listener = () => void;
type Maps<T extends Topic = Topic> = { [Each in T]?: Map<string, Topics[Each]> };
type Lists<T extends Topic = Topic> = { [Each in T]?: readonly Topics[Each][] };

const NONE: readonly never[] = [];

/** The views of one area. A listener is called only for the view, or the topic, that it subscribed to. */
export class ViewStore {
  private topics: Maps = {};
  private lists: Lists = {};
  private readonly listeners = new Map<string, Set<Listener>>();

  get<T extends Topic>(topic: T, key: string): Topics[T] | undefined {
    return this.topics[topic]?.get(key);
  }

  /** The same array is returned until the topic changes. */
  list<T extends Topic>(topic: T): readonly Topics[T][] {
    const views = this.topics[topic];
    const lists: Lists<T> = this.lists;
    return (lists[topic] ??= views ? [...views.values()] : NONE);
  }

  /** Listens to one view, or to the whole topic when the key is undefined. */
  subscribe(topic: Topic, key: string | undefined, listener: Listener): () => void {
    const name = channel(topic, key);
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) this.listeners.delete(name);
    };
  }

  replace(views: readonly ViewChange[]): void {
    this.topics = {};
    this.lists = {};
    views.forEach((view) => this.put(view));
    this.tell([...this.listeners.keys()]);
  }

  change(views: readonly ViewChange[]): void {
    views.forEach((view) => this.put(view));
    this.tell(new Set(views.flatMap(({ topic, key }) => [channel(topic, key), channel(topic, undefined)])));
  }

  private put<T extends Topic>({ topic, key, value }: ViewChange<T>): void {
    const topics: Maps<T> = this.topics;
    const views = (topics[topic] ??= new Map<string, Topics[T]>());
    this.lists[topic] = undefined;
    if (value === null) views.delete(key);
    else views.set(key, value);
  }

  private tell(channels: Iterable<string>): void {
    for (const name of channels) this.listeners.get(name)?.forEach((listener) => listener());
  }
}

function channel(topic: string, key: string | undefined): string {
  return key === undefined ? topic : `${topic}\n${key}`;
}
