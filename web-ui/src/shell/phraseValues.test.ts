import { expect, test } from 'vitest';
import type { Station } from '../api/line';
import { valueTextOn } from './phraseValues';

function station(id: string, name: string, points: string[] = []): Station {
  const none = { sections: [], signals: [], ends: [], crossings: [], zones: [], routes: [], commands: [] };
  return { id, name, area: 'west', ordinate: 0, equipped: true, post: false, tracks: [], points, ...none };
}

const shown = valueTextOn({
  timeZone: 'Europe/Moscow',
  stations: [station('birch', 'Берёзки', ['birch:point:10']), station('10', 'Разъезд')],
});

test('a station that is the object of a phrase is shown by its name', () => {
  expect(shown('object', 'birch')).toBe('Берёзки');
});

test('a point is not taken for the station that has its number as an id', () => {
  expect(shown('object', '10')).toBe('10');
});

test("a stored instant is shown by the line's clock", () => {
  expect(shown('taken', '2026-03-02T21:30:00Z')).toBe('2026-03-03 00:30:00');
  expect(shown('until', '02.03 12:00')).toBe('02.03 12:00');
});

test("a stored instant's date has the form of the page's language", () => {
  const inRussian = valueTextOn({ timeZone: 'Europe/Moscow', stations: [] }, () => 'ru');
  expect(inRussian('taken', '2026-03-02T21:30:00Z')).toBe('03.03.2026 00:30:00');
});

test("people's words are left as they wrote them", () => {
  expect(shown('reason', 'birch')).toBe('birch');
  expect(shown('note', '2026-03-02T21:30:00Z')).toBe('2026-03-02T21:30:00Z');
});

test("a day is written in the form of the page's language", () => {
  expect(valueTextOn({ timeZone: 'UTC', stations: [] }, () => 'uk')('earliest', '2026-03-02')).toBe('02.03.2026');
});
