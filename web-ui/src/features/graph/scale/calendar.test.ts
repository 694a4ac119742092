import { expect, test } from 'vitest';
import { minuteDigit, nearestAt, reportingDay, shiftAt, shiftsIn, ticks } from './calendar';
import { HOUR, spanOf } from './time';

const KYIV = { timeZone: 'Europe/Kyiv', dayStart: '18:00' };
const utc = (text: string) => Date.parse(`${text}Z`);
const period = (from: string, to: string) => ({ from: utc(from), to: utc(to) });
const hours = (from: string, to: string) =>
  ticks(period(from, to), KYIV.timeZone).flatMap(({ kind, minutes }) => (kind === 'hour' ? minutes / 60 : []));

test('verticals stand every ten minutes, through midnight', () => {
  const found = ticks(period('2026-03-01T20:25', '2026-03-01T21:10'), 'Europe/Moscow');
  expect(found.map(({ minutes, kind }) => `${minutes} ${kind}`)).toEqual([
    '1410 half',
    '1420 ten',
    '1430 ten',
    '0 hour',
    '10 ten',
  ]);
});

test('hours and digits follow the local clock where it is 45 minutes off UTC', () => {
  const found = ticks(period('2026-03-01T00:00', '2026-03-01T01:00'), 'Asia/Kathmandu');
  expect(found.filter(({ kind }) => kind === 'hour')).toEqual([
    { at: utc('2026-03-01T00:15'), minutes: 360, kind: 'hour' },
  ]);
  expect(minuteDigit(utc('2026-03-01T00:07:59'), 'Asia/Kathmandu')).toBe(2);
  expect(minuteDigit(utc('2026-03-01T00:07:59'), 'Europe/Moscow')).toBe(7);
});

test('the grid skips the hour that the clocks skip, and repeats the one that they repeat', () => {
  expect(hours('2026-03-28T23:00', '2026-03-29T02:00')).toEqual([1, 2, 4, 5]);
  expect(hours('2026-10-24T23:00', '2026-10-25T02:00')).toEqual([2, 3, 3, 4]);
});

test('the reporting day starts at 18:00 on both sides of a change of the clocks', () => {
  expect(reportingDay('2026-03-29', KYIV)).toEqual(period('2026-03-28T16:00', '2026-03-29T15:00'));
  expect(reportingDay('2026-03-30', KYIV)).toEqual(period('2026-03-29T15:00', '2026-03-30T15:00'));
  expect(reportingDay('2026-10-25', KYIV)).toEqual(period('2026-10-24T15:00', '2026-10-25T16:00'));
});

test("a year's shifts leave no gap, and only the two nights of the changes are not 12 hours", () => {
  const shifts = shiftsIn(period('2026-01-01T00:00', '2027-01-01T00:00'), KYIV);
  expect(shifts.slice(1).map(({ from }) => from)).toEqual(shifts.slice(0, -1).map(({ to }) => to));
  expect(
    shifts.filter((shift) => spanOf(shift) !== 12 * HOUR).map((shift) => [shift.day, spanOf(shift) / HOUR]),
  ).toEqual([
    ['2026-03-29', 11],
    ['2026-10-25', 13],
  ]);
});

test('a day is named by the date on which it ends', () => {
  expect(shiftAt(utc('2026-03-01T15:59:59'), KYIV)).toMatchObject({ day: '2026-03-01', first: false });
  expect(shiftAt(utc('2026-03-01T16:00'), KYIV)).toMatchObject({ day: '2026-03-02', first: true });
  expect(shiftAt(utc('2026-03-01T16:00'), { ...KYIV, dayStart: '00:00' })).toMatchObject({
    day: '2026-03-01',
    first: false,
  });
});

test('a typed time falls on the right side of midnight and of a repeated hour', () => {
  expect(nearestAt('00:02', utc('2026-03-01T20:58'), 'Europe/Moscow')).toBe(utc('2026-03-01T21:02'));
  expect(nearestAt('23:59:30', utc('2026-03-01T21:01'), 'Europe/Moscow')).toBe(utc('2026-03-01T20:59:30'));
  expect(nearestAt('03:20', utc('2026-10-25T00:15'), KYIV.timeZone)).toBe(utc('2026-10-25T00:20'));
  expect(nearestAt('03:20', utc('2026-10-25T01:15'), KYIV.timeZone)).toBe(utc('2026-10-25T01:20'));
});
