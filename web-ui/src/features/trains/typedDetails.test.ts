import { expect, test } from 'vitest';
import { type Particulars, UNKNOWN } from './details';
import { changesOf, faultsOf, type Typed, typedFrom } from './typedDetails';

const NOW = Date.parse('2026-03-02T10:00:00Z');
const TRAIN: Particulars = {
  ...UNKNOWN,
  tonnes: 4200,
  metres: 798,
  crew: { driver: 'Петров', reported: '2026-03-02T05:10:30Z' },
};

const changes = (typed: Partial<Typed>) => changesOf(TRAIN, { ...typedFrom(TRAIN, 'UTC'), ...typed }, NOW, 'UTC');

test('only what was changed is sent, and an emptied field erases', () => {
  expect(changes({})).toEqual({});
  expect(changes({ length: '798', unit: 'metres' })).toEqual({});
  expect(changes({ length: '71', tonnes: '' })).toEqual({ metres: 994, tonnes: 0 });
  expect(changes({ driver: 'Сидоров' })).toEqual({ crew: { ...TRAIN.crew, driver: 'Сидоров' } });
});

test('a reporting time of 13 hours ago is not taken for one in 11 hours', () => {
  expect(changes({ reported: '21:00' }).crew?.reported).toBe('2026-03-01T21:00:00.000Z');
});

test('locomotives are read with a dash, a space or no number', () => {
  expect(changes({ locomotive: 'ВЛ80С-1234, 2ТЭ116 № 007', banking: 'ТЭМ2' }).locomotives).toEqual([
    { series: 'ВЛ80С', number: '1234', position: 'HEAD' },
    { series: '2ТЭ116', number: '007', position: 'HEAD' },
    { series: 'ТЭМ2', number: '', position: 'BANKING' },
  ]);
});

test('a malformed index or time is a fault', () => {
  expect(faultsOf({ ...typedFrom(TRAIN, 'UTC'), index: '1234 56 5678' })).toEqual([]);
  expect(faultsOf({ ...typedFrom(TRAIN, 'UTC'), index: '1234', reported: '25:00' })).toEqual(['index', 'reported']);
});
