import { posix } from 'node:path';
import { expect, test } from 'vitest';

const SOURCES = import.meta.glob<string>(['./**/*.{ts,tsx}', '!./**/*.test.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const IMPORTS = Object.entries(SOURCES).flatMap(([file, text]) =>
  [...text.matchAll(/from '(\.[^']+)'/g)].map(([, target = '']) => [
    posix.normalize(file).replace(/\.tsx?$/, ''),
    posix.join(posix.dirname(file), target),
  ]),
);

/** What is left when everything that imports nothing is taken away, again and again, is a cycle or leads to one. */
function tangled(unitOf: (file: string) => string): string[] {
  let left = IMPORTS.map((files) => files.map(unitOf)).filter(([from, to]) => from !== to);
  for (let before = Infinity; left.length < before;) {
    before = left.length;
    const importers = new Set(left.map(([from]) => from));
    left = left.filter(([, to]) => importers.has(to));
  }
  return [...new Set(left.map((units) => units.join(' → ')))];
}

test('no files import each other, however indirectly', () => {
  expect(IMPORTS.length).toBeGreaterThan(100);
  expect(tangled((file) => file)).toEqual([]);
});

test('nor do features, or the folders beneath them', () => {
  expect(tangled((file) => /^(features\/)?[^/]+/.exec(file)?.[0] ?? file)).toEqual([]);
});
