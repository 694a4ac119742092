import { expect, test } from 'vitest';
import { circuitsAlong, type LineSection, ordinateAt, placesAlong, type Station } from './line';

const stations = [
  { id: 'a', name: 'A', ordinate: 30_000, post: false },
  { id: 'b', name: 'B', ordinate: 6000, post: true },
] as Station[];

const section: LineSection = {
  id: 'a~b',
  from: 'a',
  to: 'b',
  length: 10_000,
  kilometres: [
    { first: 30_000, length: 4000, falling: true },
    { first: 0, length: 6000, falling: false },
  ],
  equipped: true,
  halts: [
    { id: 'g', name: 'G', ordinate: 27_000, offset: 3000 },
    { id: 'h', name: 'H', ordinate: 4000, offset: 8000 },
  ],
};

test('a corridor that goes out and back meets each place twice, at its distance along the way', () => {
  const way = (['EVEN', 'ODD'] as const).map((direction) => ({ section: 'a~b', direction }));
  const places = placesAlong({ stations, lineSections: [section] }, { stations: ['b', 'a', 'b'], way });
  expect(places.map(({ kind, id, distance }) => `${kind} ${id} ${distance / 1000}`).join(', ')).toBe(
    'post b 0, halt h 2, halt g 7, station a 10, halt g 13, halt h 18, post b 20',
  );
});

test('kilometres fall and restart along a section', () => {
  expect([-500, 3000, 4000, 10_500].map((offset) => ordinateAt(section, offset))).toEqual([30_500, 27_000, 0, 6500]);
});

test('a circuit of several pieces lies from the start of its first to the end of its last', () => {
  const pieces = ['x', 'x', 'y'].map((id, from) => ({ from, to: from + 1, section: id, length: 100 }));
  expect([...circuitsAlong({ pieces }, { pieces: [0, 1, 2], start: 700 })]).toEqual([
    ['x', { from: 700, to: 900 }],
    ['y', { from: 900, to: 1000 }],
  ]);
});
