import { type Parity, stationOf } from '../../api/line';
import type { Network, Rail } from '../../api/network';

/** The stations that a train would come to next, however the points lie, from the circuit that its head is in. */
export function stationsAhead(network: Network, head: string, parity: Parity): string[] {
  const ends = new Map(network.line.stations.flatMap(({ ends }) => ends.map(({ id, node }) => [node, id])));
  const found = new Set<string>();
  const passed = new Set<string>();
  const follow = (rail: Rail, node: number) => {
    if (passed.has(`${rail.index} ${node}`)) return;
    passed.add(`${rail.index} ${node}`);
    const end = ends.get(node);
    if (end && network.section(rail.section).kind === 'BLOCK') found.add(stationOf(end));
    else for (const next of network.railsBeyond(rail, node)) follow(next, next.from === node ? next.to : next.from);
  };
  for (const rail of network.railsOf(head)) follow(rail, parity === 'ODD' ? rail.to : rail.from);
  return [...found];
}
