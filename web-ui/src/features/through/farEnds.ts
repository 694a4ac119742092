import { type LineDrawing, stationOf } from '../../api/line';
import { networkOf, type Rail } from '../../api/network';

/**
 * What a through route from a signal may end at: the tracks, line ends and train signals that the rails lead to without
 * reversing, as far as the stations are equipped and in its area, the nearest first. Whether routes can be set that way
 * is for the server to say.
 */
export function farEnds(line: LineDrawing, from: string): string[] {
  const home = line.stations.find(({ id }) => id === stationOf(from));
  const start = home?.signals.find(({ id }) => id === from);
  const own = home?.routes.filter(({ signal, kind }) => signal === from && kind !== 'SHUNTING') ?? [];
  if (!home || !start || own.length === 0) return [];
  const network = networkOf(line);
  const found = new Set<string>();
  const passed = new Set<string>();
  const waiting: { rail: Rail; node: number }[] = [{ rail: network.rail(start.beyond), node: start.node }];
  for (const { rail, node } of waiting) {
    if (passed.has(`${rail.index} ${node}`)) continue;
    passed.add(`${rail.index} ${node}`);
    const ahead = rail.from === node ? rail.to : rail.from;
    const onward = network.railsBeyond(rail, ahead);
    if (network.section(rail.section).kind !== 'BLOCK') {
      const station = network.station(stationOf(rail.section));
      if (station.area !== home.area || !station.equipped) continue;
      const signals = station.signals.filter(
        (signal) => signal.beyond === rail.index && signal.node === node && signal.kind !== 'SHUNTING',
      );
      const track = network.trackOf(rail.section)?.section ?? [];
      if (station !== home) [...signals.map(({ id }) => id), track].flat().forEach((id) => found.add(id));
      station.ends.filter((end) => end.node === ahead).forEach(({ id }) => found.add(id));
    }
    waiting.push(...onward.map((next) => ({ rail: next, node: ahead })));
  }
  const inOrder = [...new Set([...found].map(stationOf))];
  return [...found]
    .filter((id) => !own.some(({ end }) => end === id))
    .sort((one, other) => inOrder.indexOf(stationOf(one)) - inOrder.indexOf(stationOf(other)));
}
