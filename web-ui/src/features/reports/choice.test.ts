import { expect, test } from 'vitest';
import { type Choice, queryOf, stepped } from './choice';

const DAY = '2026-03-01';
const choice = (given: Partial<Choice>): Choice => ({ span: 'day', wholeLine: false, late: 5, ...given });

test('steps go shift by shift across the end of a day', () => {
  expect(stepped(choice({ span: '1' }), DAY, -1)).toEqual({ span: '2', day: '2026-02-28' });
  expect(stepped(choice({ span: '1' }), DAY, 1)).toEqual({ span: '2', day: DAY });
  expect(stepped(choice({ span: '2' }), DAY, 1)).toEqual({ span: '1', day: '2026-03-02' });
});

test('a period steps by its own length', () => {
  const period = choice({ span: 'period', since: '2026-02-27' });
  expect(stepped(period, DAY, 1)).toEqual({ since: '2026-03-02', day: '2026-03-04' });
});

test('a period is the last week until its start is chosen', () => {
  expect(queryOf(choice({ span: 'period', wholeLine: true }), DAY, 'west')).toEqual({
    day: '2026-02-23',
    until: DAY,
    late: 5,
  });
});
