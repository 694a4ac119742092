import { grouped, item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import { BlockSpacing } from './blockSpacing';
import { type Arm, type Bundle, bundlesOf, haltsBeside, turnedBack } from './bundle';
import { FONT, OVERVIEW, type Way } from './measures';
import { planStation, type StationPlan } from './stationPlan';

/** A station's plan, or a joint on the open line, with the bundles on its left and right before it is oriented. */
export interface Site {
  id: string;
  plan?: StationPlan;
  left: Bundle[];
  right: Bundle[];
}

/** A bundle that needs more width than this is cut into parts. */
const LONGEST = 420;

/**
 * The sites of some stations, and after them those on the long lines between, which let a row end anywhere along such
 * a line. A station that is shown alone keeps only the part of each line that is next to it.
 */
export function sitesOf(network: Network, stations: readonly string[]): Site[] {
  const shown = new Set(stations);
  const onLine: Site[] = [];
  const atStations = stations.map((id) => {
    const station = network.station(id);
    const side = (leaving: 'ODD' | 'EVEN') =>
      bundlesOf(network, station, leaving, shown).map((whole) => {
        const { nearest, sites } = divided(network, whole);
        onLine.push(...sites);
        return nearest;
      });
    return { id, plan: planStation(network, station), left: side('EVEN'), right: side('ODD') };
  });
  const sites = shown.size === 1 ? atStations : [...atStations, ...onLine];
  const bundles = new Map(sites.flatMap(({ left, right }) => [...left, ...right]).map((bundle) => [bundle.id, bundle]));
  for (const { far } of bundles.values()) {
    if (far) far.site = bundles.get(far.id)?.site ?? '';
  }
  return sites;
}

/** The part that stays with the station, and a site for every two more. The last part takes over the bundle's id. */
function divided(network: Network, whole: Bundle): { nearest: Bundle; sites: Site[] } {
  const circuits = whole.arms.map(({ stretches }) => [...grouped(stretches, ({ rail }) => rail.section).values()]);
  const wanted = new BlockSpacing(network, whole, FONT.label * OVERVIEW.magnified).width / LONGEST;
  const most = Math.min(...circuits.map(({ length }) => length));
  const pairs = Math.max(0, Math.min(Math.ceil((wanted - 1) / 2), Math.floor((most - 1) / 2)));
  if (pairs === 0) return { nearest: whole, sites: [] };
  const count = 2 * pairs + 1;
  const idOf = (index: number) => (index === count - 1 ? whole.id : `${whole.id} part ${index}`);
  const part = (index: number, site: string): Bundle => {
    const inward = index % 2 === 1;
    const arms = whole.arms.map((arm, row) => {
      const own = item(circuits, row);
      const cut = (at: number) => Math.round((own.length * at) / count);
      const stretches = own.slice(cut(index), cut(index + 1)).flat();
      const piece = index === 0 ? { ...arm, stretches } : { ...arm, end: undefined, row, stretches };
      return inward ? reversed(piece) : piece;
    });
    const far = index === count - 1 ? whole.far : { id: idOf(index + (inward ? -1 : 1)), site: '' };
    const ends = inward ? { ahead: whole.behind, behind: whole.ahead } : whole;
    return {
      id: idOf(index),
      site,
      far,
      ahead: ends.ahead,
      behind: ends.behind,
      arms,
      halts: haltsBeside(network, arms),
    };
  };
  return {
    nearest: part(0, whole.site),
    sites: Array.from({ length: pairs }, (_, index) => {
      const id = `${whole.id} site ${index}`;
      return { id, left: [part(2 * index + 1, id)], right: [part(2 * index + 2, id)] };
    }),
  };
}

function reversed(arm: Arm): Arm {
  return { ...arm, outward: -arm.outward as Way, stretches: turnedBack(arm.stretches) };
}
