import { expect, test } from 'vitest';
import { rebased } from './rebased';

test("saving over a conflict takes one's own edits and leaves the other person's elsewhere", () => {
  const opened = { until: '12:00', text: '', subject: { speed: 40, stretch: null }, marks: ['LONG', 'HEAVY'] };
  const mine = { ...opened, until: '11:30', marks: ['LONG', 'DRIVER_ALONE'] };
  const theirs = {
    until: '13:00',
    text: 'Rails',
    subject: { speed: 25, stretch: null },
    marks: ['HEAVY', 'OUT_OF_GAUGE'],
  };
  expect(rebased(opened, mine, theirs)).toEqual({ ...theirs, until: '11:30', marks: ['OUT_OF_GAUGE', 'DRIVER_ALONE'] });
});
