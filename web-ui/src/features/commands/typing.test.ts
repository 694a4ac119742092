import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type CommandType, nameOf, type ObjectKind, type Route, type Signal, type Station } from '../../api/line';
import { resources } from '../../i18n/resources';
import { sampleLine } from '../mimic/geometry/sampleLine';
import { matches, typables, typableVerb } from './typing';

const TYPES: CommandType[] = [
  { type: 'SET_ROUTE', kind: 'route', responsible: false },
  { type: 'SIGNAL_STOP', kind: 'signal', responsible: false },
  { type: 'POINT_PLUS', kind: 'point', responsible: false },
  { type: 'AUXILIARY_POINT_PLUS', kind: 'point', responsible: true },
  { type: 'FEEDER_2', kind: 'station', responsible: false },
];
const LABELS: Record<string, string> = { SIGNAL_STOP: 'Перекрыть светофор', FEEDER_2: 'Переключить на фидер 2' };

/** Stations whose objects are equipped for all of these commands. */
function stationsTaking(types: CommandType[], tracks: number[]): Station[] {
  const equip = <Part>(part: Part) => ({ ...part, commands: types.map(({ type }) => type) });
  return sampleLine(tracks).stations.map((station) => ({
    ...equip(station),
    signals: station.signals.map(equip),
    sections: station.sections.map(equip),
    ends: station.ends.map(equip),
  }));
}

const candidates = stationsTaking(TYPES, [3, 3]).flatMap((station, index) => {
  const { id } = station;
  const route = (name: string, variant: boolean): Route => ({
    id: `${id}:route:${name}`,
    kind: 'RECEPTION',
    variant,
    signal: `${id}:signal:Н`,
    end: `${id}:section:3П`,
    path: [],
    wrongTrack: false,
  });
  const named = {
    ...station,
    name: index === 0 ? 'Берёзки' : 'Каменка',
    points: [`${id}:point:5/7`],
    routes: [route('Н-3П', false), route('Н-3П/2', true)],
  };
  return typables(named, TYPES, (type) => LABELS[type] ?? type);
});

test.each([
  ['кам Н 3П', ['SET_ROUTE s1:route:Н-3П']],
  ['h–3п  kam', ['SET_ROUTE s1:route:Н-3П']],
  ['берез H-3П/2', ['SET_ROUTE s0:route:Н-3П/2']],
  ['s0 stop h2', ['SIGNAL_STOP s0:signal:Н2']],
  ['s0 перекр Н', ['SIGNAL_STOP s0:signal:Н']],
  ['s1 SIGNAL_STOP Ч', ['SIGNAL_STOP s1:signal:Ч']],
  ['stop H', ['SIGNAL_STOP s0:signal:Н', 'SIGNAL_STOP s1:signal:Н']],
  ['s0 plus 7', ['POINT_PLUS s0:point:5/7', 'AUXILIARY_POINT_PLUS s0:point:5/7']],
  ['s1 feeder 2', ['FEEDER_2 s1']],
  ['s1 Н', ['SIGNAL_STOP s1:signal:Н']],
  ['s1 на', ['FEEDER_2 s1']],
  ['s0 stop Н9', []],
  [' ', []],
])('"%s" means %j', (typed, meant) => {
  expect(matches(typed, candidates).map(({ order }) => `${order.type} ${order.object}`)).toEqual(meant);
});

test('an object that is only begun is offered but does not count as named', () => {
  expect(matches('s0 point 5/', candidates).map(({ named }) => named)).toEqual([false, false]);
});

test('an object is offered only the commands that it takes', () => {
  const types: CommandType[] = [...TYPES, { type: 'CALL_ON', kind: 'signal', responsible: true }];
  const all = stationsTaking(types, [3]).flatMap((station) => {
    const signals = station.signals.map((signal): Signal => ({
      ...signal,
      commands: signal.kind === 'ENTRY' ? ['SIGNAL_STOP', 'CALL_ON'] : ['SIGNAL_STOP'],
    }));
    return typables({ ...station, signals, commands: [] }, types, (type) => type);
  });
  const typed = (words: string) => matches(words, all).map(({ order }) => `${order.type} ${order.object}`);
  expect(typed('s0 Н')).toEqual(['SIGNAL_STOP s0:signal:Н', 'CALL_ON s0:signal:Н']);
  expect(typed('s0 Н2')).toEqual(['SIGNAL_STOP s0:signal:Н2']);
  expect(typed('s0 call Н2')).toEqual([]);
  expect(typed('s0 feeder')).toEqual([]);
});

test("a feature's verb is offered only when it is named", () => {
  const { stations } = sampleLine([3]);
  const all = [...candidates, ...stations.flatMap((station) => typableVerb(station, 'POLL', 'Опросить', () => true))];
  const typed = (words: string) => matches(words, all).map(({ order }) => `${order.type} ${order.object}`);
  expect(typed('s0 Н2')).toEqual(['SIGNAL_STOP s0:signal:Н2']);
  expect(typed('s0 опрос Н2')).toEqual(['POLL s0:signal:Н2']);
  expect(typed('s0 poll')).toEqual(['POLL s0']);
});

test.each(['en', 'ru', 'uk'] as const)(
  'every command of the server can be typed, by its code and by its words in %s',
  (language) => {
    const source = readFileSync(
      new URL('../../../../railway/src/main/java/dc1520/railway/order/CommandType.java', import.meta.url),
      'utf8',
    );
    const types = [...source.matchAll(/(\w+)\(ObjectKind\.(\w+)(, true)?/g)]
      .map(([, type = '', kind = '', responsible]) => ({
        type: type as CommandType['type'],
        kind: kind.toLowerCase() as ObjectKind,
        responsible: Boolean(responsible),
      }))
      .filter(({ type }) => type !== 'RESERVE_CONTROL');
    const labels = resources(language).terms?.command as Record<string, string>;
    const all = stationsTaking(types, [3]).flatMap((station) =>
      typables(
        {
          ...station,
          routes: [
            {
              id: 's0:route:Н-3П',
              kind: 'RECEPTION',
              variant: false,
              signal: '',
              end: '',
              path: [],
              wrongTrack: false,
            },
          ],
          crossings: [{ id: 's0:crossing:П1', ordinate: 0, sections: [], spots: [] }],
          zones: [{ id: 's0:zone:МУ1', sections: [] }],
        },
        types,
        (type) => labels[type] ?? '',
      ),
    );
    expect(types).toHaveLength(Object.keys(labels).length - 1);
    for (const { type, kind } of types) {
      const order = all.find((each) => each.order.type === type)?.order;
      const name = kind === 'station' ? '' : nameOf(order?.object ?? '');
      for (const words of [type, labels[type]])
        expect(matches(`s0 ${words ?? ''} ${name}`, all).slice(0, 12), words).toContainEqual({ order, named: true });
    }
  },
);
