import { nameOf, type Zone } from '../../../api/line';
import { between, type Box, boxAround, distance, overlap, segments, type Xy } from './measures';

/** Text, by its centre. */
export interface Label extends Xy {
  text: string;
  size: number;
  box: Box;
}

/** A generous estimate for the bundled font, so that layout needs no browser. */
export function textWidth(text: string, size: number): number {
  const narrow = text.match(/[1IІil./ -]/g)?.length ?? 0;
  return size * (0.68 * (text.length - narrow) + 0.38 * narrow);
}

const LONGEST_NAME = 24;

export function zoneWidth({ id }: Zone): number {
  return textWidth(nameOf(id), 7.5) + 7;
}

/** The name of a halt, or of the station that a line goes on to, as it is lettered. */
export function shortName(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const letters = [...new Intl.Segmenter().segment(name)].map(({ segment }) => segment);
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}

const COLUMN = 32;

function columns({ left, right }: Box): number[] {
  const first = Math.floor(left / COLUMN);
  return Array.from({ length: Math.floor(right / COLUMN) - first + 1 }, (_, index) => first + index);
}

/** Centres to try for a text, given half its width. */
type Places = (half: number) => Xy[];

/** Remembers what has been drawn, and puts each label in the first of its places that is free. */
export class Lettering {
  /** By column, so that a label is compared only with its surroundings. */
  private readonly taken = new Map<number, Box[]>();

  reserve(box: Box): void {
    for (const column of columns(box)) {
      const boxes = this.taken.get(column);
      if (boxes) boxes.push(box);
      else this.taken.set(column, [box]);
    }
  }

  reserveRail(points: readonly Xy[]): void {
    for (const [from, to] of segments(points)) {
      const parts = from.y === to.y || from.x === to.x ? 1 : Math.ceil(distance(from, to) / 3);
      for (let part = 0; part < parts; part++) {
        this.reserve(boxAround([between(from, to, part / parts), between(from, to, (part + 1) / parts)], 1.6));
      }
    }
  }

  /** Takes the first free place or, if there is none, the freest. */
  place(text: string, size: number, places: Places): Label {
    const { label } = this.best(text, size, places);
    this.reserve(label.box);
    return label;
  }

  /** Takes the first free place, and leaves the text out if there is none. */
  offer(text: string, size: number, places: Places): Label | undefined {
    return this.best(text, size, places).covers > 0 ? undefined : this.place(text, size, places);
  }

  private best(text: string, size: number, places: Places) {
    const half = textWidth(text, size) / 2;
    const choices = [];
    for (const { x, y } of places(half)) {
      const box = { left: x - half, right: x + half, top: y - size * 0.45, bottom: y + size * 0.45 };
      const near = columns(box).flatMap((column) => this.taken.get(column) ?? []);
      const covers = near.reduce((sum, other) => sum + overlap(box, other), 0);
      choices.push({ label: { x, y, text, size, box }, covers });
      if (covers === 0) break;
    }
    return choices.reduce((best, choice) => (choice.covers < best.covers ? choice : best));
  }
}
