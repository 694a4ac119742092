import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import english from './locales/en.json';

const FIELD = join(import.meta.dirname, '../../../../field-simulator/src/main/java/dc1520/field');

test.each([
  ['fault/FaultKind', english.fault],
  ['train/Incident', english.incident],
  ['train/CabLight', english.cab],
])('each constant of %s has a name', (type, names) => {
  const source = readFileSync(join(FIELD, `${type}.java`), 'utf8');
  expect(Object.keys(names)).toEqual(source.match(/(?<=^ +)[A-Z_]{3,}(?=[(,]|$)/gm));
});
