import { item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import type { Train } from '../../../api/views';
import { textWidth } from './labels';
import { type Way, type Xy } from './measures';
import type { SectionShape } from './scene';

const HEIGHT = 15;
const PENCIL = 8;
/** What a tag's point and its outline add to each half of it. */
const POINT = 4;

/** The letters that stand beside a train's number, in their order. They are the same in every language. */
const MARK_LETTERS = { HEAVY: 'Т', LONG: 'Д', EXPLOSIVES: 'ВМ', OUT_OF_GAUGE: 'Н' } as const;

/** In minutes. Less is not shown, and from `marked` on it is coloured. */
export const LATE = { shown: 2, marked: 10 } as const;

export interface Tagged extends Partial<Pick<Train, 'number' | 'system' | 'uncertain' | 'unreported'>> {
  consist?: Pick<Train['consist'], 'marks'>;
  /** Minutes. */
  late?: number;
  stabled?: boolean;
}

/** A tag's texts and its measures. A system number already contains its asterisk. */
export function tagOf({ number = '', uncertain, unreported, consist, late = 0 }: Tagged) {
  const text = `${number}${uncertain ? '?' : ''}`;
  const marks = Object.entries(MARK_LETTERS)
    .flatMap(([mark, letters]) => (consist?.marks.some((each) => each === mark) ? letters : []))
    .join(' ');
  const lateness = late >= LATE.shown ? `+${late}` : '';
  const pencil = unreported ? PENCIL : 0;
  const half = Math.max(11, (textWidth(marks ? `${text} ${marks}` : text, 10) + pencil) / 2 + 2.5);
  return { text, marks, lateness, pencil, half, tail: lateness ? textWidth(lateness, 8.5) + 4 : 0 };
}

/**
 * Where each train's number goes: on its foremost track or block, so that it hides no points, unless the train is
 * wholly in a throat. A tag that would cover another moves up.
 */
export function tagPlaces<T extends Pick<Train, 'sections' | 'parity'> & Tagged>(
  network: Network,
  trains: readonly T[],
  shapes: ReadonlyMap<string, SectionShape>,
  magnified = 1,
) {
  const height = HEIGHT * magnified;
  const placed: { train: T; at: Xy; way: Way; left: number; right: number }[] = [];
  for (const train of trains) {
    const under = train.sections.flatMap((section) => shapes.get(section) ?? []);
    const shape = under.find(({ section }) => section.kind !== 'THROAT') ?? under[0];
    if (!shape) continue;
    const at = { ...shape.centre };
    const way = wayOn(network, train, shape);
    const { half, tail } = tagOf(train);
    const reach = (side: Way) => at.x + side * (half + POINT + (side === way ? 0 : tail)) * magnified;
    const [left, right] = [reach(-1), reach(1)];
    while (placed.some((other) => other.left < right && left < other.right && Math.abs(other.at.y - at.y) < height)) {
      at.y -= height;
    }
    placed.push({ train, at, way, left, right });
  }
  return placed;
}

/** A train's direction is the label on its foremost circuit, which may change between there and its tag. */
function wayOn(network: Network, { sections, parity }: Pick<Train, 'sections' | 'parity'>, shape: SectionShape): Way {
  const flips = sections
    .slice(0, sections.indexOf(shape.section.id))
    .filter((section, index) => network.flipsBetween(section, item(sections, index + 1)));
  return (parity === 'ODD') === (flips.length % 2 === 0) ? shape.odd : (-shape.odd as Way);
}
