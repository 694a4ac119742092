import { expect, test } from 'vitest';
import { dateText, readDate } from './dates';

test('a date is written day first in Russian and Ukrainian, and year first in English', () => {
  expect(dateText('2026-03-01T18:05:09', 'minute', 'ru')).toBe('01.03.2026 18:05');
  expect(dateText('2026-03-01T18:05:09', 'day', 'uk')).toBe('01.03.2026');
  expect(dateText('2026-03-01T18:05:09', 'second', 'en')).toBe('2026-03-01 18:05:09');
});

test.each(['01.03.2026 08:05', ' 1.3.2026, 8.05', '2026-03-01 08:05', '2026-03-01T08:05'])('%s is read', (text) => {
  expect(readDate(text, 'minute')).toBe('2026-03-01T08:05');
});

test.each([
  '01.03.0026 08:05',
  '1926-03-01 08:05',
  '01.03.26 08:05',
  '30.02.2026 08:05',
  '01.03.2026 24:00',
  '01.13.2026 08:05',
  '03/01/2026 08:05',
  '01.03.2026',
  '',
])('"%s" is no time', (text) => {
  expect(readDate(text, 'minute')).toBeUndefined();
});
