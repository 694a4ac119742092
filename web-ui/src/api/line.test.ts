import { expect, test } from 'vitest';
import { circuitsAlong } from './line';

test('a circuit of several pieces lies from the start of its first to the end of its last', () => {
  const pieces = ['x', 'x', 'y'].map((id, from) => ({ from, to: from + 1, section: id, length: 100 }));
  expect([...circuitsAlong({ pieces }, { pieces: [0, 1, 2], start: 700 })]).toEqual([
    ['x', { from: 700, to: 900 }],
    ['y', { from: 900, to: 1000 }],
  ]);
});
