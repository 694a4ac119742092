import { expect, test } from 'vitest';
import { instantAt, timeOfDay } from './time';

test("times are shown in the line's zone, on a 24-hour clock", () => {
  expect(timeOfDay('2026-01-10T22:00:09Z', 'Europe/Kyiv')).toBe('00:00:09');
});

test.each([
  ['2026-03-29T02:30', '2026-03-29T00:30:00Z'],
  ['2026-03-29T04:30', '2026-03-29T01:30:00Z'],
])('%s in Kyiv, around the clock change, is %s', (wall, instant) => {
  expect(instantAt(wall, 'Europe/Kyiv')).toBe(Date.parse(instant));
});
