import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { railwayNow } from '../../stream/live';
import { around, following, holds, HOUR, middleOf, type Period, spanOf, zoomed } from './scale/time';

/** What the person has chosen to look at. The browser stores all of it but the position in time. */
interface Viewing {
  span: number;
  /** Where the window starts, unless it follows the present. */
  from?: number;
  /** `area`, `line`, or `corridor:` and an id. */
  scope: string;
  /** Stations that show their tracks. */
  opened: readonly string[];
  /** Layers that are switched off. */
  hidden: readonly string[];
}

export const useViewing = create<Viewing>()(
  persist((): Viewing => ({ span: 4 * HOUR, scope: 'area', opened: [], hidden: [] }), {
    name: 'graph.viewing',
    version: 1,
    partialize: ({ span, scope, opened, hidden }) => ({ span, scope, opened, hidden }),
  }),
);

export function windowOf({ span, from }: Pick<Viewing, 'span' | 'from'>, now: number): Period {
  return from === undefined ? following(now, span) : { from, to: from + span };
}

export function currentWindow(): Period {
  return windowOf(useViewing.getState(), railwayNow() ?? Date.now());
}

export function show(period: Period): void {
  useViewing.setState({ from: period.from, span: spanOf(period) });
}

/** Centres a period, unless enough of it is in the window already. */
export function reveal(period: Period): void {
  const window = currentWindow();
  const fillsHalf = period.from < middleOf(window) && period.to > middleOf(window);
  if (!fillsHalf && !holds(window, middleOf(period))) show(around(middleOf(period), spanOf(window)));
}

export function followNow(): void {
  useViewing.setState({ from: undefined });
}

/** A window that follows the present goes on following it. */
export function zoomBy(factor: number, share?: number): void {
  const period = zoomed(currentWindow(), factor, share);
  if (useViewing.getState().from === undefined && share === undefined) useViewing.setState({ span: spanOf(period) });
  else show(period);
}

export function toggle(list: 'opened' | 'hidden', id: string): void {
  const ids = useViewing.getState()[list];
  useViewing.setState({ [list]: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id] });
}
