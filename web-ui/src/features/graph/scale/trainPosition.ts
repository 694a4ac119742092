import { circuitsAlong, type LineDrawing, stationOf } from '../../../api/line';
import { heightOn, type Layout, linkAt } from './rows';

/** Where a circuit between stations lies: on which line section, and the offset of its middle. */
export interface Block {
  section: string;
  offset: number;
}

export function blocksOf(line: LineDrawing): Map<string, Block> {
  return new Map(
    line.lineTracks.flatMap((track) =>
      [...circuitsAlong(line, track)].map(([id, { from, to }]) => [
        id,
        { section: track.section, offset: (from + to) / 2 },
      ]),
    ),
  );
}

/**
 * The heights of the station that a train has left and of the circuit that its head has reached. `onward` is the line
 * section by which it left, where it had a choice.
 */
export function heightsOnWay(
  layout: Layout,
  { station, onward }: { station: string; onward?: string },
  head: string,
  block?: Block,
): [number, number] | undefined {
  const on = layout.sections.find(({ id }) => id === block?.section);
  const toward = on ? (on.from === station ? on.to : on.from) : stationOf(head);
  const link = linkAt(layout, { station, toward, section: block?.section ?? onward });
  if (!link) return undefined;
  const [start, end] = link.section.from === station ? [0, link.section.length] : [link.section.length, 0];
  return [heightOn(link, start), heightOn(link, block?.offset ?? end)];
}
