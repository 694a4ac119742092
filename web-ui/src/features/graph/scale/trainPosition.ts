import { type LineDrawing, stationOf } from '../../../api/line';
import { heightBetween, type Layout, rowsOf } from './rows';

/** Where a block lies: between which stations, and the ordinate of its middle. */
export interface Block {
  low: string;
  high: string;
  ordinate: number;
}

export function blocksOf({ lineTracks, pieces, nodes }: LineDrawing): Map<string, Block> {
  const blocks = new Map<string, Block>();
  for (const { low, high, pieces: indices } of lineTracks) {
    if (!low || !high) continue;
    const own = indices.flatMap((index) => pieces[index] ?? []);
    for (const section of new Set(own.map((piece) => piece.section))) {
      const ordinates = own
        .filter((piece) => piece.section === section)
        .flatMap(({ from, to }) => [nodes[from]?.ordinate ?? [], nodes[to]?.ordinate ?? []].flat());
      const ordinate = (Math.min(...ordinates) + Math.max(...ordinates)) / 2;
      blocks.set(section, { low: stationOf(low), high: stationOf(high), ordinate });
    }
  }
  return blocks;
}

/** The heights of the station that a train has left and of the section that its head has reached. */
export function heightsOnWay(layout: Layout, from: string, head: string, block?: Block): [number, number] | undefined {
  const toward = block ? [block.low, block.high].find((station) => station !== from) : stationOf(head);
  const rows = toward === undefined || toward === from ? undefined : rowsOf(layout, from, toward);
  if (!rows) return undefined;
  const [start, end] = rows;
  const height = (ordinate: number) => heightBetween(start, end, ordinate);
  return [height(start.station.ordinate), height(block?.ordinate ?? end.station.ordinate)];
}
