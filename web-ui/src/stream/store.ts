/** One view as the stream carries it. A null value removes the view. */
export interface ViewChange {
  topic: string;
  key: string;
  value: unknown;
}

type Listener = () => void;
const NONE: readonly unknown[] = [];

/** The views of one area. A listener hears only of the view, or the topic, that it asked for. */
export class ViewStore {
  private topics = new Map<string, Map<string, unknown>>();
  private readonly lists = new Map<string, readonly unknown[]>();
  private readonly listeners = new Map<string, Set<Listener>>();

  get(topic: string, key: string): unknown {
    return this.topics.get(topic)?.get(key);
  }

  /** The same array is returned until the topic changes. */
  list(topic: string): readonly unknown[] {
    const views = this.topics.get(topic);
    const list = this.lists.get(topic) ?? (views ? [...views.values()] : NONE);
    this.lists.set(topic, list);
    return list;
  }

  /** Listens to one view, or to the whole topic when the key is undefined. */
  subscribe(topic: string, key: string | undefined, listener: Listener): () => void {
    const name = channel(topic, key);
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) this.listeners.delete(name);
    };
  }

  replace(views: readonly ViewChange[]): void {
    this.topics = new Map();
    this.lists.clear();
    views.forEach((view) => this.put(view));
    this.tell([...this.listeners.keys()]);
  }

  change(views: readonly ViewChange[]): void {
    views.forEach((view) => this.put(view));
    this.tell(new Set(views.flatMap(({ topic, key }) => [channel(topic, key), channel(topic, undefined)])));
  }

  private put({ topic, key, value }: ViewChange): void {
    const views = this.topics.get(topic) ?? new Map<string, unknown>();
    this.topics.set(topic, views);
    this.lists.delete(topic);
    if (value === null || value === undefined) views.delete(key);
    else views.set(key, value);
  }

  private tell(channels: Iterable<string>): void {
    for (const name of channels) this.listeners.get(name)?.forEach((listener) => listener());
  }
}

function channel(topic: string, key: string | undefined): string {
  return key === undefined ? topic : `${topic}\n${key}`;
}
