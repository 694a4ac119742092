import { nameOf, type Signal } from '../../../api/line';
import { item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import type { Label, Lettering } from './labels';
import { sizeOf, type Box, boxAround, FONT, type Way, wayOf, type Xy } from './measures';
import type { LaidArm } from './rails';

export interface SignalShape {
  signal: Signal;
  at: Xy;
  /** The way across the screen of the movements that it faces. */
  way: Way;
  box: Box;
  /** A block signal goes without its name where there is no room. */
  label?: Label;
}

/** Whether a signal's name is shown only close up. */
export function isMinor({ kind }: Pick<Signal, 'kind'>): boolean {
  return kind === 'SHUNTING' || kind === 'BLOCK';
}

/** An entry signal stands at its station's border, whichever cell has the block in front of it. */
export function signalPlaces(
  network: Network,
  rails: ReadonlyMap<number, Xy[]>,
  arms: readonly LaidArm[],
): SignalShape[] {
  const onLine = (rail: number) => network.section(network.rail(rail).section).kind === 'BLOCK';
  const along = [...rails].flatMap(([index, course]) =>
    network
      .signalsBeside(network.rail(index))
      .filter(({ beyond }) => !onLine(index) || onLine(beyond))
      .map((signal) => {
        const toward = signal.node === network.rail(index).to ? course : course.toReversed();
        const at = item(toward, -1);
        return { signal, at, way: wayOf(at.x - item(toward, -2).x) };
      }),
  );
  const entries = arms.flatMap(({ arm: { end }, root, way }) =>
    network
      .railsAt(end?.node ?? -1)
      .flatMap((rail) => network.signalsBeside(rail))
      .filter(({ node, beyond }) => node === end?.node && !onLine(beyond))
      .map((signal) => ({ signal, at: root, way: -way as Way })),
  );
  return [...entries, ...along].map(({ signal, at, way }) => {
    const { length, offset, radius } = sizeOf(signal);
    const corners = [
      { x: at.x, y: at.y + way * (offset - radius) },
      { x: at.x - way * length, y: at.y + way * (offset + radius) },
    ];
    return { signal, at, way, box: boxAround(corners) };
  });
}

export function signalLabel(lettering: Lettering, { signal, at, way }: SignalShape): Label | undefined {
  const { length, offset, radius } = sizeOf(signal);
  const size = isMinor(signal) ? FONT.detail : FONT.label;
  const place = (behind: number, aside: number) => ({ x: at.x - way * behind, y: at.y + way * aside });
  const outside = offset + radius + size * 0.55;
  if (signal.kind === 'BLOCK')
    return lettering.offer(nameOf(signal.id), size, (half) => [place(length + half + 1.5, offset)]);
  return lettering.place(nameOf(signal.id), size, (half) => [
    place(length + half + 3, offset),
    place(length / 2, outside),
    place(-half - 1.5, offset),
    place(length / 2, -size * 0.45 - 4.5),
    place(half, outside),
    place(length - half, outside),
  ]);
}
