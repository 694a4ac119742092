import type { Network } from '../../../api/network';
import { bandsOf, looseTips } from './band';
import { type Cell, cellOf } from './cell';
import { FONT, OVERVIEW, type Way } from './measures';
import { type Oriented, sequenceOf } from './sequence';
import { type Site, sitesOf } from './site';
import type { Cells } from './wrap';

/** Wider than any line. */
const UNWRAPPED = { room: 1e7, fill: 1e7, joins: 'branches' } as const;

/** The size in which halts and destinations are lettered. */
export function nameSize(overview: boolean): number {
  return FONT.label * (overview ? OVERVIEW.magnified : 1);
}

/**
 * The cells of some stations, in their order and orientation, which do not depend on the window. A station that is shown
 * alone lies as it does among the stations of a larger diagram.
 */
export function cellsOf(network: Network, shown: readonly string[], among: readonly string[] = shown): Cells {
  const whole = untangled(network, sequenceOf(network, sitesOf(network, among)));
  const orientationOf = ({ id }: Site) => whole.find(({ site }) => site.id === id)?.orientation ?? { x: 1, y: 1 };
  const sequence: readonly Oriented[] =
    among === shown ? whole : sitesOf(network, shown).map((site) => ({ site, orientation: orientationOf(site) }));
  const [usual, magnified] = [lettered(network, sequence, false), lettered(network, sequence, true)];
  return (overview) => (overview ? magnified : usual);
}

function lettered(network: Network, sequence: readonly Oriented[], overview: boolean): Cell[] {
  return sequence.map(({ site, orientation }) => cellOf(network, site, orientation, nameSize(overview)));
}

/** Swaps the top and bottom of a junction of single lines where that lets more of them be drawn joined. */
function untangled(network: Network, given: readonly Oriented[]): readonly Oriented[] {
  const shown = new Set(given.map(({ site }) => site.id));
  const loose = (cells: readonly Cell[]) =>
    bandsOf(cells, UNWRAPPED)
      .flatMap(looseTips)
      .filter(({ lane: { far } }) => far && shown.has(far.site));
  let cells = lettered(network, given, false);
  let tips = loose(cells);
  return given.map((each, index) => {
    const { site, orientation } = each;
    if (!mayBeSwapped(site) || !tips.some(({ lane }) => lane.site === site.id)) return each;
    const swapped = { ...orientation, y: -orientation.y as Way };
    const tried = cells.with(index, cellOf(network, site, swapped, nameSize(false)));
    const left = loose(tried);
    if (left.length >= tips.length) return each;
    [cells, tips] = [tried, left];
    return { site, orientation: swapped };
  });
}

/** Double track would have to cross over to meet its neighbours. */
function mayBeSwapped({ left, right }: Site): boolean {
  return Math.max(left.length, right.length) > 1 && [...left, ...right].every(({ arms }) => arms.length === 1);
}
