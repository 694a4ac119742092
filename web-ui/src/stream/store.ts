import type { Topic, Topics, ViewChange } from '../api/views';

type Listener = () => void;
/** It is given no changes when all the views have been replaced. */
type Watcher = (changes?: readonly ViewChange[]) => void;
type Maps<T extends Topic = Topic> = { [Each in T]?: Map<string, Topics[Each]> };
type Lists<T extends Topic = Topic> = { [Each in T]?: readonly Topics[Each][] };

const NONE: readonly never[] = [];

/** The views of one area. A listener is called only for the view, or the topic, that it subscribed to. */
export class ViewStore {
  private topics: Maps = {};
  private lists: Lists = {};
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly watchers = new Set<Watcher>();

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

  keys(): Pick<ViewChange, 'topic' | 'key'>[] {
    return Object.entries(this.topics).flatMap(([topic, views]) =>
      [...views.keys()].map((key) => ({ topic: topic as Topic, key })),
    );
  }

  /** Listens to every change. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  replace(views: readonly ViewChange[]): void {
    if (views.length === 0 && Object.keys(this.topics).length === 0) return;
    this.topics = {};
    this.lists = {};
    views.forEach((view) => this.put(view));
    this.tell([...this.listeners.keys()]);
    this.watchers.forEach((watcher) => watcher());
  }

  change(views: readonly ViewChange[]): void {
    views.forEach((view) => this.put(view));
    this.tell(new Set(views.flatMap(({ topic, key }) => [channel(topic, key), channel(topic, undefined)])));
    this.watchers.forEach((watcher) => watcher(views));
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
