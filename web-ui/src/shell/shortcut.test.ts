import { expect, test } from 'vitest';
import { means } from './shortcut';

const PLAIN = { altKey: false, ctrlKey: false, metaKey: false };

test.each([
  ['S', 'English', 's', 'KeyS', true],
  ['S', 'English with Caps Lock', 'S', 'KeyS', true],
  ['S', 'Russian', 'ы', 'KeyS', true],
  ['S', 'Ukrainian', 'і', 'KeyS', true],
  ['S', 'Dvorak', 's', 'Semicolon', true],
  ['S', 'Dvorak', 'o', 'KeyS', false],
  ['S', 'Russian', 'с', 'KeyC', false],
  ['/', 'English', '/', 'Slash', true],
  ['/', 'Russian', '.', 'Slash', true],
  ['/', 'Russian with Shift', '/', 'Backslash', true],
  ['/', 'English', '.', 'Period', false],
  ['F2', 'any layout', 'F2', 'F2', true],
])('%s in %s, from %s at %s: %s', (shortcut, _, key, code, meant) => {
  expect(means({ ...PLAIN, key, code }, shortcut)).toBe(meant);
});

test('a key with Ctrl or Alt is left to the browser', () => {
  expect(means({ ...PLAIN, key: 's', code: 'KeyS', ctrlKey: true }, 'S')).toBe(false);
  expect(means({ ...PLAIN, key: 's', code: 'KeyS', altKey: true }, 'S')).toBe(false);
});
