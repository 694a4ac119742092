import { expect, test } from 'vitest';
import { firstValues, formOf, readForm, type Values } from './fields';

const NOW = Date.parse('2026-03-02T20:00:00Z');
const retime = (values: Values) => readForm(formOf('RETIME'), values, NOW, 'UTC');

test('a time lies up to an hour behind, and otherwise ahead', () => {
  expect(retime({ time: '19:30' }).edit).toEqual({ time: '2026-03-02T19:30:00.000Z' });
  expect(retime({ time: '1830' }).edit).toEqual({ time: '2026-03-03T18:30:00.000Z' });
});

test('a form asks for nothing until it is complete and can be read', () => {
  expect(retime({ station: 'a' })).toEqual({ wrong: [] });
  expect(retime({ minutes: '1.5', time: '25:00' })).toEqual({ wrong: ['minutes', 'time'] });
  expect(retime({ minutes: ' −5', station: '' }).edit).toEqual({ minutes: -5 });
});

test('the station that was pointed at is filled in only where the change can be made', () => {
  const option = { refusal: null, stations: ['b', 'c'], destinations: [], vias: [], sections: [] };
  expect(firstValues({ action: 'END_SHORT', ...option }, 'c').station).toBe('c');
  expect(firstValues({ action: 'END_SHORT', ...option }, 'a').station).toBeUndefined();
});
