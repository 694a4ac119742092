import { expect, test } from 'vitest';
import { type Language, resources, type Texts } from './resources';

/** Each key with the values that its text takes. Languages differ in their plural forms, so those count as one. */
function shape(texts: Texts, prefix = ''): string[] {
  const keys = Object.entries(texts).flatMap(([key, text]) => {
    if (typeof text !== 'string') return shape(text, `${prefix}${key}.`);
    const values = [...new Set(text.match(/(?<={{)\w+/g))].filter((name) => name !== 'count').sort();
    return `${prefix}${key.replace(/_(one|few|many|other)$/, '')}(${values.join()})`;
  });
  return [...new Set(keys)].sort();
}

test.each<Language>(['ru', 'uk'])('%s has the keys and values of English', (language) => {
  expect(shape(resources('en')).length).toBeGreaterThan(20);
  expect(shape(resources(language))).toEqual(shape(resources('en')));
});
