import { expect, test } from 'vitest';
import { threadsOf } from '../model/threads';
import type { Box } from './labelSpace';
import { letter } from './lettering';
import { at, executed, planned, sampleSheet, section, sheetFor, type Times, ZONE } from './sample';
import { sheetOf } from './sheet';

const WISHES = { timeZone: ZONE, plan: true, actual: true, deviation: true, reserved: [] };
const collide = (a: Box, b: Box) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 1e-6 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 1e-6;

test('a thread has its number, its deviation, and the last digit of each minute in the obtuse angle', () => {
  const plan = planned('2001', ['a', undefined, 1], ['b', 11, 15], ['c', 36]);
  const rows = executed('2001', ['a', undefined, 2], ['b', 13.9, 18], ['c', 41]);
  const labels = letter(sampleSheet(), threadsOf([plan], rows), WISHES);
  expect(labels.filter(({ kind }) => kind !== 'digit').map(({ text }) => text)).toEqual(['2001', '+5']);
  expect(labels.filter(({ kind }) => kind === 'digit').map(({ text, x, y }) => [text, Math.round(x), y])).toEqual([
    ['2', 16, 23.5],
    ['3', 143, 109.5],
    ['8', 176, 123.5],
    ['1', 414, 309.5],
  ]);
});

test('a pass has one digit', () => {
  const plan = planned('2002', ['c', undefined, 1], ['b', 22, 22], ['a', 33]);
  expect(letter(sampleSheet(), threadsOf([plan], []), WISHES).map(({ text }) => text)).toEqual(['2002', '1', '2', '3']);
});

test('a forecast is lettered in place of the plan that it lies on, and beside one that it has left', () => {
  const plan = planned('2002', ['c', undefined, 1], ['b', 22, 22], ['a', 33]);
  const lettered = (late: number) => {
    const stops = [
      { station: 'b', track: 'I', departure: at(22 + late) },
      { station: 'a', track: 'I', arrival: at(33 + late) },
    ];
    const expected = [{ run: plan.id, number: plan.number, category: plan.category, stops }];
    return letter(sampleSheet(), threadsOf([plan], []), { ...WISHES, expected }).map(({ text }) => text);
  };
  expect(lettered(2)).toEqual(['2002', '4', '5']);
  expect(lettered(2.9)).toEqual(['2002', '4', '5']);
  expect(lettered(-0.9)).toEqual(['2002', '2', '3']);
  expect(lettered(15)).toEqual(['2002', '2002', '7', '8', '1', '2', '3']);
});

test('among 500 trains over 50 stations no labels collide, and the selected train keeps its own', () => {
  const stations = Array.from({ length: 50 }, (_, index) => `s${index}`);
  const sections = stations.slice(1).map((to, index) => section(`s${index}`, to, [0, 8]));
  const runs = Array.from({ length: 500 }, (_, train) => {
    const order = train % 2 ? stations : stations.toReversed();
    const time = (index: number) => train * 2.88 + index * (6 + (train % 3));
    return planned(String(2000 + train), ...order.map((id, index): Times => [id, time(index), time(index) + 1]));
  });
  const sheet = sheetOf({ from: at(400), to: at(880) }, 3400, sheetFor([sections], 950));
  const labels = letter(sheet, threadsOf(runs, []), { ...WISHES, selected: 'day/2151' });
  expect(labels.length).toBeGreaterThan(300);
  const clashes = labels.filter((label, index) =>
    labels
      .slice(0, index)
      .some(
        (other) => Math.abs(other.x - label.x) < 60 && other.boxes.some((a) => label.boxes.some((b) => collide(a, b))),
      ),
  );
  expect(clashes.map(({ key }) => key)).toEqual([]);
  expect(labels.filter(({ thread, kind }) => thread.number === '2151' && kind === 'digit').length).toBeGreaterThan(85);
});
