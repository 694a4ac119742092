export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const SHORTEST = 20 * MINUTE;
const LONGEST = 2 * DAY;
const FETCH_STEP = 6 * HOUR;

/** How far across the window the now line stands while it is followed. */
const NOW_AT = 0.66;

/** Epoch milliseconds. Time on the graph is elapsed time, so a change of the clocks bends no thread. */
export interface Period {
  from: number;
  to: number;
}

export const spanOf = ({ from, to }: Period) => to - from;
export const middleOf = ({ from, to }: Period) => (from + to) / 2;
export const overlaps = (a: Period, b: Period) => a.from <= b.to && b.from <= a.to;
export const holds = ({ from, to }: Period, instant: number) => from <= instant && instant <= to;

/** The period of a length that has an instant at a share of its way. */
export function around(instant: number, span: number, share = 0.5): Period {
  const allowed = Math.round(Math.min(LONGEST, Math.max(SHORTEST, span)));
  const from = Math.round(instant - allowed * share);
  return { from, to: from + allowed };
}

export function following(now: number, span: number): Period {
  return around(now, span, NOW_AT);
}

export function instantIn(period: Period, share: number): number {
  return period.from + spanOf(period) * share;
}

/** Magnifies a period, keeping in place the instant at a share of its way. */
export function zoomed(period: Period, factor: number, share = 0.5): Period {
  return around(instantIn(period, share), spanOf(period) / factor, share);
}

/** Moves a period later by a share of its length. */
export function panned(period: Period, share: number): Period {
  return around(instantIn(period, share), spanOf(period), 0);
}

/** What to draw for a window: twice its length, and the same for nearby windows, so that panning only slides it. */
export function toDraw(window: Period): Period {
  const span = spanOf(window);
  const from = (Math.floor(window.from / (span / 2)) - 0.5) * (span / 2);
  return { from, to: from + 2 * span };
}

/** What to ask the server for, in steps, so that nearby periods share an answer. */
export function toFetch({ from, to }: Period): Period {
  return { from: Math.floor(from / FETCH_STEP) * FETCH_STEP, to: Math.ceil(to / FETCH_STEP) * FETCH_STEP };
}

/** How to stretch and slide the drawing of a period so that it lies right in a window. Widths are in pixels. */
export function fitting(drawn: Period, drawnWidth: number, window: Period, width: number) {
  const perMs = width / spanOf(window);
  return { slide: Math.round((drawn.from - window.from) * perMs), stretch: (spanOf(drawn) * perMs) / drawnWidth };
}
