import { type LineDrawing, type Station, stationOf } from '../../api/line';

/**
 * What a through route from a signal may end at: tracks, line ends and train signals that lie ahead in its area.
 * Whether a way really leads there, as past a junction, is for the server to say.
 */
export function farEnds(line: LineDrawing, from: string): string[] {
  const home = line.stations.find(({ id }) => id === stationOf(from));
  const parity = home?.signals.find(({ id }) => id === from)?.parity;
  const own = home?.routes.filter(({ signal, kind }) => signal === from && kind !== 'SHUNTING') ?? [];
  if (!home || own.length === 0) return [];
  const ahead = ({ ordinate }: Station) => (ordinate - home.ordinate) * (parity === 'ODD' ? 1 : -1);
  const exits = ({ ends }: Station) => ends.filter(({ departing }) => departing === parity);
  const onward = line.stations
    .filter((station) => station.area === home.area && ahead(station) > 0)
    .sort((one, other) => ahead(one) - ahead(other))
    .flatMap((station) => [
      ...station.sections.filter(({ kind }) => kind === 'TRACK'),
      ...station.signals.filter((signal) => signal.parity === parity && !['BLOCK', 'SHUNTING'].includes(signal.kind)),
      ...exits(station),
    ]);
  const leavesAtOnce = own.every(({ kind }) => kind === 'DEPARTURE');
  return [...(leavesAtOnce ? [] : exits(home)), ...onward].map(({ id }) => id);
}
