import { item, sum } from '../../../api/lists';
import type { Network } from '../../../api/network';
import { type Bundle, inSameOrder } from './bundle';
import { bundlesOn, type Orientation } from './cell';
import { type Way } from './measures';
import type { Site } from './site';

export interface Oriented {
  site: Site;
  orientation: Orientation;
}

/**
 * Divides sites into lines that each run from left to right, and lists them one line after another. A line
 * follows the corridors where it can. A branch comes after the line that it leaves, and is turned to face its junction.
 */
export function sequenceOf(network: Network, sites: readonly Site[]): Oriented[] {
  const byId = new Map(sites.map((site) => [site.id, site]));
  const inOrder = [...network.line.corridors.flatMap(({ stations }) => stations), ...byId.keys()];
  const waiting = new Map(inOrder.flatMap((id) => byId.get(id) ?? []).map((site) => [site.id, site]));
  const steps = network.line.corridors.flatMap(({ way }) => way.map(({ section }) => section));
  const rank = ({ arms }: Bundle) => {
    const step = steps.indexOf(item(arms, 0).track.section);
    return (step < 0 ? steps.length : step) - arms.length / 100;
  };
  const exits = (from: readonly Oriented[], ways: readonly Way[]) =>
    from
      .flatMap(({ site, orientation }) =>
        ways.flatMap((way) => bundlesOn(site, orientation, way).map((bundle) => ({ bundle, way }))),
      )
      .filter(({ bundle: { far } }) => far && waiting.has(far.site))
      .sort((one, other) => rank(one.bundle) - rank(other.bundle));
  /** The stations that follow one another beyond an exit, from left to right. */
  const beyond = (first: { bundle: Bundle; way: Way } | undefined) => {
    const line: Oriented[] = [];
    for (let exit = first; exit; exit = exits(line.slice(-1), [exit.way])[0]) {
      const site = waiting.get(exit.bundle.far?.site ?? '');
      if (!site) break;
      waiting.delete(site.id);
      line.push({ site, orientation: facing(site, exit.bundle, exit.way) });
    }
    return first?.way === -1 ? line.reverse() : line;
  };

  const sequence: Oriented[] = [];
  for (const [id, site] of waiting) {
    waiting.delete(id);
    const start: Oriented = { site, orientation: { x: 1, y: 1 } };
    const right = beyond(exits([start], [1])[0]);
    sequence.push(...mostlyAsPlanned([...beyond(exits([start], [-1])[0]), start, ...right]));
    for (let exit; (exit = exits(sequence, [1, -1])[0]);) sequence.push(...beyond(exit));
  }
  return sequence;
}

/** Turns a station so that it meets a bundle that comes its way, with the tracks in the same order. */
function facing(site: Site, coming: Bundle, way: Way): Orientation {
  const meets = ({ id }: Bundle) => id === coming.far?.id;
  const x = site.left.some(meets) === way > 0 ? 1 : -1;
  const met = bundlesOn(site, { x, y: x }, way > 0 ? -1 : 1).find(meets);
  return { x, y: met && !inSameOrder(met, coming) ? (-x as Way) : x };
}

/** Turns a whole line round if most of its stations would otherwise be. */
function mostlyAsPlanned(line: Oriented[]): Oriented[] {
  if (sum(line.map(({ site, orientation }) => (site.plan ? orientation.x : 0))) >= 0) return line;
  return line
    .reverse()
    .map(({ site, orientation: { x, y } }) => ({ site, orientation: { x: -x as Way, y: -y as Way } }));
}
