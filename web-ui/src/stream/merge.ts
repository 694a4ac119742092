import { stationOf } from '../api/line';
import type { Topic, Topics, Train, ViewChange } from '../api/views';
import type { ViewStore } from './store';

/** One of the areas that a window shows together. */
export interface Source {
  id: string;
  stations: readonly string[];
  views: ViewStore;
}

/** Both areas at a border show the station beyond it. These say whose view is at first hand. */
const OWNS: { [T in Topic]?: (source: Source, view: Topics[T], key: string) => boolean } = {
  object: (source, _, key) => source.stations.includes(stationOf(key)),
  route: (source, _, key) => source.stations.includes(stationOf(key)),
  link: (source, view) => source.stations.includes(view.station),
  call: (source, view) => source.stations.includes(view.call.station),
  train: ownsTrain,
  joining: (source, view) => source.id === view.area,
};

function ownsTrain(source: Source, train: Train): boolean {
  return source.stations.includes(stationOf(train.sections[0] ?? ''));
}

/** Until a hand-over arrives, the area that only watches a train may know it under another run. */
function shownByOwner(sources: readonly Source[], watcher: Source, train: Train): boolean {
  return (
    !ownsTrain(watcher, train) &&
    sources
      .filter((source) => ownsTrain(source, train))
      .flatMap((owner) => owner.views.list('train'))
      .some((other) => other.run !== train.run && other.sections.some((id) => train.sections.includes(id)))
  );
}

function owns<T extends Topic>(source: Source, topic: T, key: string, view: Topics[T]): boolean {
  return OWNS[topic]?.(source, view, key) ?? false;
}

function chosen(sources: readonly Source[], topic: Topic, key: string): ViewChange {
  const found = sources.flatMap((source) => {
    const view = source.views.get(topic, key);
    return view ? [{ source, view }] : [];
  });
  const best = found.find(({ source, view }) => owns(source, topic, key, view)) ?? found[0];
  const hidden = !best || (topic === 'train' && shownByOwner(sources, best.source, best.view as Train));
  return { topic, key, value: hidden ? null : best.view } as ViewChange;
}

/** Keeps the target equal to the views of all the sources, each thing once, until the returned function is called. */
export function merge(sources: readonly Source[], target: ViewStore): () => void {
  const choose = ({ topic, key }: Pick<ViewChange, 'topic' | 'key'>) => chosen(sources, topic, key);
  const rebuild = () => target.replace(sources.flatMap(({ views }) => views.keys()).map(choose));
  const watchedTrains = () =>
    sources.flatMap((source) =>
      source.views
        .list('train')
        .filter((train) => !ownsTrain(source, train))
        .map(({ run }) => ({ topic: 'train' as const, key: run })),
    );
  const update = (changes: readonly ViewChange[]) => {
    const affected = changes.some(({ topic }) => topic === 'train') ? [...changes, ...watchedTrains()] : changes;
    target.change(affected.map(choose).filter(({ topic, key, value }) => (target.get(topic, key) ?? null) !== value));
  };
  rebuild();
  const stops = sources.map(({ views }) => views.watch((changes) => (changes ? update(changes) : rebuild())));
  return () => stops.forEach((stop) => stop());
}
