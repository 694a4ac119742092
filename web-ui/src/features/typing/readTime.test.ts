import { expect, test } from 'vitest';
import { readTime } from './readTime';

const at = (text: string, now: string) => readTime(text, Date.parse(now), 'Europe/Moscow');

test.each(['9:05', '09:05', '905', '0905', '9.05', ' 9 05 ', '09:05:00'])('%s is five past nine', (text) => {
  expect(at(text, '2026-03-02T06:10:00Z')).toBe(Date.parse('2026-03-02T06:05:00Z'));
});

test('a time just before midnight that is typed after it is of the day before', () => {
  expect(at('23:58:30', '2026-03-02T21:03:00Z')).toBe(Date.parse('2026-03-02T20:58:30Z'));
});

test.each(['', '9', '24:00', '9:60', 'now'])('"%s" is no time', (text) => {
  expect(at(text, '2026-03-02T06:10:00Z')).toBeUndefined();
});
