import { expect, test } from 'vitest';
import { periodText } from './cells';

test.each([
  ['ru', '01.03.2026 18:00 – 02.03.2026 18:00'],
  ['en', '2026-03-01 18:00 – 2026-03-02 18:00'],
])("a report's period in %s is written as the date fields are", (language, text) => {
  const period = { from: '2026-03-01T15:00:00Z', to: '2026-03-02T15:00:00Z' };
  expect(periodText(period, 'Europe/Moscow', language)).toBe(text);
});
