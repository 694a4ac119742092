import { LabelSpace, type Box } from '../scale/labelSpace';
import { heightBetween, LANE, type Layout, rowsOf } from '../scale/rows';
import type { Sheet } from '../scale/sheet';
import { overlaps } from '../scale/time';
import { type Annotation, type Mark, periodOf } from './annotation';

/** An annotation as it is drawn. A note or a delay is a pin at the left end. */
export interface Figure {
  annotation: Annotation;
  left: number;
  right: number;
  top: number;
  bottom: number;
  pinned: boolean;
  /** As much of its words as there is room for. A long figure repeats them, so that some are always in the window. */
  captions: (Box & { text: string })[];
}

const LETTER = 6.6;
const LONGEST_PART = 36;
const LEAST = 8;

const isPin = ({ kind }: Mark['subject']) => kind === 'note' || kind === 'delay';

function heightsOf(layout: Layout, { place, subject }: Mark): [number, number] | undefined {
  const rows = rowsOf(layout, place.station, place.toward ?? place.station);
  if (!rows) return undefined;
  const [a, b] = rows;
  if (!place.toward) {
    const lane = a.lanes.get(place.track ?? '');
    return lane === undefined ? [a.top, isPin(subject) ? a.top : a.bottom] : [lane - LANE / 2, lane + LANE / 2];
  }
  const stretch = subject.kind === 'restriction' ? subject.stretch : undefined;
  const one = heightBetween(a, b, stretch?.low ?? a.station.ordinate);
  const other = heightBetween(a, b, stretch?.high ?? b.station.ordinate);
  return [Math.min(one, other), Math.max(one, other)];
}

/** Lays the annotations out on the sheet. A mark's caption is given in parts, the most important first. */
export function figuresOf(sheet: Sheet, annotations: readonly Annotation[], words: (mark: Mark) => string[]): Figure[] {
  const space = new LabelSpace(sheet.width, sheet.height);
  return annotations.flatMap((annotation) => {
    const { mark } = annotation;
    const [period, heights] = [periodOf(mark), heightsOf(sheet, mark)];
    if (!heights || !overlaps(period, sheet)) return [];
    const pinned = isPin(mark.subject);
    const left = Math.max(-LEAST, sheet.x(period.from));
    const right = Math.max(left + 2, Math.min(sheet.width + LEAST, sheet.x(period.to)));
    const [y, half] = [(heights[0] + heights[1]) / 2, Math.max(LEAST, heights[1] - heights[0]) / 2];
    const parts = words(mark).map((part) =>
      part.length > LONGEST_PART ? `${part.slice(0, LONGEST_PART - 1)}…` : part,
    );
    const choices = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(' · '));
    const count = pinned ? 1 : Math.ceil((right - left) / (sheet.width / 3));
    const captions = Array.from({ length: count }).flatMap((_, index) => {
      const boxes = choices.flatMap((text) => {
        const size = { text, width: text.length * LETTER, height: 12 };
        const x = pinned ? left + 10 + size.width / 2 : left + ((index + 0.5) * (right - left)) / count;
        const heights = pinned ? [y - 9, y + 9] : half < 7 ? [y - half - 7, y + half + 7] : [y, y - 14, y + 14];
        const fits = pinned || size.width <= right - left || text === choices.at(-1);
        return fits ? heights.map((height) => ({ ...size, x, y: height })) : [];
      });
      return boxes.find((box) => space.claim(box)) ?? [];
    });
    return { annotation, left, right, top: y - half, bottom: y + half, pinned, captions };
  });
}
