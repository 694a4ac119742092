import { expect, test } from 'vitest';
import { DAY, fitting, HOUR, instantIn, MINUTE, panned, spanOf, toDraw, toFetch, zoomed } from './time';

const window = { from: 100 * HOUR, to: 104 * HOUR };

test('zooming keeps the instant under the pointer, also at its limits', () => {
  expect(zoomed(window, 2, 0.25)).toEqual({ from: 100.5 * HOUR, to: 102.5 * HOUR });
  for (const [factor, span] of [
    [1000, 20 * MINUTE],
    [0.001, 2 * DAY],
  ] as const) {
    expect(spanOf(zoomed(window, factor, 0.25))).toBe(span);
    expect(instantIn(zoomed(window, factor, 0.25), 0.25)).toBe(101 * HOUR);
  }
});

test('the sheet always covers the window, and a pan of eight hours draws it only five times', () => {
  const starts = new Set<number>();
  for (let share = 0; share < 2.01; share += 0.01) {
    const moved = panned(window, share);
    const drawn = toDraw(moved);
    expect(drawn.from).toBeLessThan(moved.from);
    expect(drawn.to).toBeGreaterThan(moved.to);
    starts.add(drawn.from);
  }
  expect(starts.size).toBe(5);
});

test('a sheet drawn at another scale is stretched into place', () => {
  expect(fitting(toDraw(window), 2000, window, 1000)).toEqual({ slide: -250, stretch: 1 });
  expect(fitting(toDraw(window), 2000, zoomed(window, 2), 1000)).toEqual({ slide: -1000, stretch: 2 });
});

test('the widest window asks for less than the seven days that the server gives', () => {
  expect(spanOf(toFetch(toDraw(zoomed(window, 0.001))))).toBeLessThan(7 * DAY);
});
