import { offsetsOf } from '../model/places';
import { LabelSpace, type Box } from '../scale/labelSpace';
import { heightOn, LANE, type Layout, linkAt, rowOf } from '../scale/rows';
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
  if (!place.toward) {
    const row = rowOf(layout, place.station);
    const lane = row?.lanes.get(place.track ?? '');
    return lane === undefined
      ? row && [row.top, isPin(subject) ? row.top : row.bottom]
      : [lane - LANE / 2, lane + LANE / 2];
  }
  const link = linkAt(layout, place);
  if (!link) return undefined;
  const stretch = subject.kind === 'restriction' ? subject.stretch : undefined;
  const offsets = stretch ? [stretch.low, stretch.high].flatMap((end) => offsetsOf(link.section, end)) : [];
  const heights = (offsets.length > 1 ? offsets : [0, link.section.length]).map((offset) => heightOn(link, offset));
  return [Math.min(...heights), Math.max(...heights)];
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
