import { expect, test } from 'vitest';
import { expectedTime, instantAt, minuteOfDay, timeOfDay, wholeMinutes } from './time';

test("times are shown in the line's zone, on a 24-hour clock", () => {
  expect(timeOfDay('2026-01-10T22:00:09Z', 'Europe/Kyiv')).toBe('00:00:09');
});

test.each([
  ['2026-03-29T02:30', '2026-03-29T00:30:00Z'],
  ['2026-03-29T04:30', '2026-03-29T01:30:00Z'],
])('%s in Kyiv, around the clock change, is %s', (wall, instant) => {
  expect(instantAt(wall, 'Europe/Kyiv')).toBe(Date.parse(instant));
});

test('seconds are dropped from times and from delays, and a train less than a minute early is expected on time', () => {
  expect(minuteOfDay('2026-01-10T08:49:59.900Z', 'UTC')).toBe('08:49');
  expect([299_000, -59_000, -61_000].map(wholeMinutes)).toEqual([4, 0, -1]);
  expect([540_000, 541_000, 659_000].map((at) => expectedTime(at, 600_000))).toEqual([540_000, 600_000, 659_000]);
});
