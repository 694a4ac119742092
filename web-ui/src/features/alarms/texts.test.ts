import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import english from './locales/en.json';

const source = readFileSync(
  new URL('../../../../dc-core/src/main/java/dc1520/server/alarm/AlarmKind.java', import.meta.url),
  'utf8',
);
const kinds = source.match(/\w+(?=\(Family\.)/g) ?? [];

test('every kind of alarm has a name and a sentence', () => {
  expect(Object.keys(english.kind).sort()).toEqual([...kinds].sort());
  expect(kinds.filter((kind) => !(`alarm_${kind}` in english.phrases))).toEqual([]);
});
