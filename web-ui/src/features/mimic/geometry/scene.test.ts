import { describe, expect, test } from 'vitest';
import { item } from '../../../api/lists';
import { Network } from '../../../api/network';
import { cellsOf } from './arrangement';
import { flawsOf } from './flaws';
import { strokes, throughRails } from './pointLie';
import { OPEN_LEG, ROW, RUN, segments } from './measures';
import { sampleLine } from './sampleLine';
import { compose } from './scene';
import { Spacing } from './spacing';
import { type Tagged, tagPlaces } from './tags';

const WINDOW = { width: 1920, height: 990 };

function drawn(tracks: number[], shown?: string[]) {
  const line = sampleLine(tracks);
  const network = new Network(line);
  return compose(network, cellsOf(network, shown ?? item(line.areas, 0).stations), WINDOW, 1.5);
}

const varied = (stations: number) => Array.from({ length: stations }, (_, index) => 2 + ((index * 7) % 4));

describe.each([2, 12, 29])('a line of %i stations', (stations) => {
  const scene = drawn(varied(stations));

  test('has every rail drawn, inside the width of the window, at a readable scale', () => {
    const xs = [...scene.rails.values()].flat().map(({ x }) => x * scene.scale);
    expect(scene.rails.size).toBe(scene.network.line.pieces.length);
    expect(Math.min(...xs)).toBeGreaterThan(0);
    expect(Math.max(...xs)).toBeLessThan(WINDOW.width);
    expect(scene.scale).toBeGreaterThanOrEqual(0.7);
  });

  test('has only level track and one slope, all running from left to right', () => {
    for (const [from, to] of [...scene.rails.values()].flatMap(segments)) {
      expect(to.x).toBeGreaterThan(from.x);
      if (from.y !== to.y) expect(Math.abs(to.y - from.y) / (to.x - from.x)).toBeCloseTo(ROW / RUN);
    }
  });

  test('has no flaws', () => expect(flawsOf(scene)).toEqual([]));
});

test('twelve stations fit the window without scrolling', () => {
  const { height, scale } = drawn(varied(12));
  expect(height * scale).toBeLessThan(WINDOW.height + 1);
});

test('an area shows the whole line section to its neighbour, and one station only its own approach', () => {
  const foreign = (shown: string[]) =>
    drawn([2, 2, 2], shown)
      .sections.map(({ section }) => section.id)
      .filter((id) => id.startsWith('s2'));
  expect(foreign(['s0', 's1'])).toEqual(['s2:section:Б12', 's2:section:Б13']);
  expect(foreign(['s1'])).toEqual([]);
});

describe('a throat with points 1 and 3 on a ladder', () => {
  const { network, rails, sections } = drawn([3, 2]);
  const throat = 's0:section:1СП';
  const lying = (one: string, three: string) => (point: string) => (point.endsWith('1') ? one : three);

  test.each([
    ['PLUS', 'MINUS', [0]],
    ['MINUS', 'PLUS', [1]],
    ['MINUS', 'MINUS', [2]],
    ['MINUS', 'NONE', [1, 2]],
    ['UNKNOWN', 'UNKNOWN', [0, 1, 2]],
  ])('lying %s and %s leads to rows %j', (one, three, rows) => {
    const ends = throughRails(network, throat, lying(one, three)).map(({ to }) => network.node(to));
    expect(
      ends
        .filter(({ shape }) => shape === 'JOINT')
        .map(({ row }) => row)
        .sort(),
    ).toEqual(rows);
  });

  test('draws the way through as one line, and parts the open leg from it', () => {
    const lie = lying('MINUS', 'MINUS');
    const straight = item(
      network.railsOf(throat).filter(({ to }) => network.node(to).row === 0 && !network.node(to).turnout),
      0,
    );
    expect(strokes(network, rails, throughRails(network, throat, lie), lie)).toHaveLength(1);
    expect(strokes(network, rails, [straight], lie)[0]?.[0]?.x).toBeCloseTo(
      (rails.get(straight.index)?.[0]?.x ?? 0) + OPEN_LEG,
    );
  });

  test('keeps train numbers off the points and off each other', () => {
    const shapes = new Map(sections.map((shape) => [shape.section.id, shape]));
    const [leaving, standing] = tagPlaces(
      network,
      [
        { sections: [throat, 's0:section:2П'], parity: 'EVEN' },
        { sections: ['s0:section:2П'], parity: 'EVEN' },
      ],
      shapes,
    );
    expect(leaving?.at).toEqual(shapes.get('s0:section:2П')?.centre);
    expect(standing?.at.y).toBeLessThan((leaving?.at.y ?? 0) - 14);
  });

  test("counts a tag's marks and lateness in its width", () => {
    const blocks = sections.filter(({ section }) => section.kind === 'BLOCK');
    const first = item(blocks, 0);
    const next = { ...item(blocks, 1), centre: { ...first.centre, x: first.centre.x + 50 } };
    const shapes = new Map([first, next].map((shape) => [shape.section.id, shape]));
    const rows = (more: Tagged) => {
      const trains = [...shapes.keys()].map((id) => ({
        sections: [id],
        parity: 'ODD' as const,
        number: '2401',
        ...more,
      }));
      return new Set(tagPlaces(network, trains, shapes).map(({ at }) => at.y)).size;
    };
    expect([rows({ late: 1 }), rows({ late: 25 }), rows({ consist: { marks: ['HEAVY', 'LONG'] } })]).toEqual([1, 2, 2]);
  });
});

test('spacing passes over a wish that contradicts earlier ones', () => {
  const spacing = new Spacing(() => 1);
  spacing.apart(0, 1, 10);
  spacing.apart(1, 2, 10);
  spacing.apart(2, 0, -15);
  spacing.apart(2, 3, -5);
  expect([0, 1, 2, 3].map((thing) => spacing.position(thing))).toEqual([0, 10, 20, 15]);
});
