import { describe, expect, test } from 'vitest';
import type { LineDrawing } from '../../../api/line';
import { item } from '../../../api/lists';
import { Network } from '../../../api/network';
import { cellsOf } from './arrangement';
import { flawsOf } from './flaws';
import { type Size } from './measures';
import { sampleNetwork, type SampleSection } from './sampleLine';
import { compose } from './scene';
import { tagPlaces } from './tags';

const LARGE = { width: 1920, height: 990 };
const SMALL = { width: 1040, height: 380 };

/** In `a-b`, `a=b` and `a≡b` the sign gives the number of tracks, and a `'` after a station takes its other side. */
function lineOf(sections: string, halts: number[] = []): LineDrawing {
  const parsed = sections.split(' ').map((text): SampleSection => {
    const [, from = '', fromOther, sign = '', to = '', toOther] = /^(\w+)('?)(.)(\w+)('?)$/.exec(text) ?? [];
    return {
      from,
      to,
      fromSide: fromOther ? 'LEFT' : 'RIGHT',
      toSide: toOther ? 'RIGHT' : 'LEFT',
      tracks: '-=≡'.indexOf(sign) + 1,
      halts,
    };
  });
  return sampleNetwork(Object.fromEntries(parsed.flatMap(({ from, to }) => [from, to]).map((id) => [id, 2])), parsed);
}

function drawn(line: LineDrawing, window: Size = LARGE, shown = item(line.areas, 0).stations) {
  const network = new Network(line);
  return compose(network, cellsOf(network, shown), window, 1.5);
}

describe.each([
  ['a ring', 'a-b b-c c-a'],
  ['a ring of double track', 'a=b b=c c=a'],
  ['a triangle', "a-b a-c b'-c"],
  ['a loop of line at a terminus', "a-b b-c b-c'"],
  ['parallel sections', 'a=b a-b'],
  ['a branch of double track', 'a=b b=c b=d'],
  ['a branch that faces the other way', 'a-b b-c d-b'],
  ['a bypass with a station on it', 'a-b b-c a-d d-c'],
  ['three tracks', 'a≡b b≡c'],
  ['a station that is turned round', "a=b' b'=c"],
  ['a hub', 'a=h h=b c=h h-d e-h h=f'],
])('%s', (_, sections) => {
  test('is drawn joined, with no false crossing and no overlap', () => {
    const scene = drawn(lineOf(sections));
    expect(flawsOf(scene)).toEqual([]);
    expect(scene.destinations.map(({ text }) => text)).toEqual([]);
  });

  test('with halts is still without flaws, in a small window and station by station', () => {
    const line = lineOf(sections, [1100, 1500, 5000]);
    expect(flawsOf(drawn(line, SMALL))).toEqual([]);
    expect(line.stations.flatMap(({ id }) => flawsOf(drawn(line, LARGE, [id])))).toEqual([]);
  });
});

test.each([1, 2, 3, 4, 5])('random network %i has no flaws, although it may not be planar', (seed) => {
  let state = seed;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const section = (from: number, to: number) =>
    `s${from}${below(4) ? '' : "'"}${'--=≡'.charAt(below(4))}s${to}${below(4) ? '' : "'"}`;
  const count = 4 * seed;
  const tree = Array.from({ length: count }, (_, index) => section(below(3) ? index : below(index + 1), index + 1));
  const loops = Array.from({ length: seed }, (_, index) => section(3 * index, 3 * index + 1 + below(3)));
  const line = lineOf([...tree, ...loops].join(' '), [2500]);
  for (const window of [LARGE, SMALL]) expect(flawsOf(drawn(line, window))).toEqual([]);
});

describe('at a station that is turned round', () => {
  const { network, signals, sections, ends } = drawn(lineOf("a-b' b'-c"));
  const shapes = new Map(sections.map((shape) => [shape.section.id, shape]));

  test('the signals for trains from the left face right, and stand on the right of their tracks', () => {
    const facing = signals.filter(({ signal, way }) => signal.id.startsWith('b') && signal.kind !== 'BLOCK' && way > 0);
    expect(facing.map(({ signal }) => signal.id).sort()).toEqual(['b:signal:Ч', 'b:signal:Ч1', 'b:signal:Ч2']);
    expect(facing.filter(({ box, at }) => box.top < at.y)).toEqual([]);
    expect(ends.find(({ end }) => end.id === 'b:line_end:Н')?.way).toBe(1);
  });

  test('a train points the same way before, while and after its direction changes its label', () => {
    const trains = [
      { sections: ['b:section:Б03'], parity: 'ODD' as const },
      { sections: ['b:section:2СП', 'b:section:Б03'], parity: 'EVEN' as const },
      { sections: ['b:section:1П'], parity: 'EVEN' as const },
    ];
    expect(tagPlaces(network, trains, shapes).map(({ way }) => way)).toEqual([1, 1, 1]);
  });
});

test('halts lie between the signals that they really lie between', () => {
  const { halts, signals } = drawn(lineOf('a-b', [2900, 3100, 8000]));
  const joints = signals.filter(({ signal, way }) => signal.kind === 'BLOCK' && way > 0).map(({ at }) => at.x);
  expect(halts.map(({ label }) => joints.filter((x) => x < label.x).length)).toEqual([0, 1, 3]);
});

test('a long line wraps between its stations, and so leaves the scale readable', () => {
  const line = sampleNetwork({ a: 2, b: 2 }, [
    { from: 'a', to: 'b', tracks: 2, blocks: 150, halts: [9000, 77_000, 250_000] },
  ]);
  const scene = drawn(line, LARGE);
  expect(flawsOf(scene)).toEqual([]);
  expect(scene.scale).toBeGreaterThanOrEqual(0.7);
  expect(scene.destinations.length).toBeGreaterThan(4);
});

test('an unequipped section reports its line ends, but not its blocks and their signals', () => {
  const line = lineOf('a-b b-c');
  item(line.lineSections, 0).equipped = item(line.stations, 2).equipped = false;
  const network = new Network(line);
  const objects = [
    'a:line_end:Ч',
    'a:signal:Ч',
    'a:section:Б00',
    'a:signal:000',
    'b:section:Б10',
    'c:section:Б13',
    'c',
  ];
  expect(objects.filter((id) => network.reports(id))).toEqual(['a:line_end:Ч', 'a:signal:Ч', 'b:section:Б10']);
});

test.each(['a-b', 'a=b'])('a siding on %s is drawn once, clear of the signals', (sections) => {
  const line = lineOf(sections);
  const piece = item(item(line.lineTracks, 0).pieces, 1);
  const { section } = item(line.pieces, piece);
  const siding = { point: 'a:point:101', spot: { piece, metres: 1 } };
  item(line.stations, 0).zones.push({ id: 'a:zone:Карьер', sections: [section], siding });
  const scene = drawn(line);
  const { box } = item(scene.sidings, 0);

  expect(scene.sidings).toHaveLength(1);
  expect(scene.signals.filter((signal) => signal.box.left < box.right && box.left < signal.box.right)).toEqual([]);
  expect(flawsOf(scene)).toEqual([]);
});
