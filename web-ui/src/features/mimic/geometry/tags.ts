import { item } from '../../../api/lists';
import type { Network } from '../../../api/network';
import type { Train } from '../../../api/views';
import { type Way, type Xy } from './measures';
import type { SectionShape } from './scene';

const TAG = { width: 38, height: 15 };

/**
 * Where each train's number goes: on its foremost track or block, so that it hides no points, unless the train is
 * wholly in a throat. A tag that would cover another moves up.
 */
export function tagPlaces<T extends Pick<Train, 'sections' | 'parity'>>(
  network: Network,
  trains: readonly T[],
  shapes: ReadonlyMap<string, SectionShape>,
  magnified = 1,
) {
  const [width, height] = [TAG.width * magnified, TAG.height * magnified];
  const placed: { train: T; at: Xy; way: Way }[] = [];
  for (const train of trains) {
    const under = train.sections.flatMap((section) => shapes.get(section) ?? []);
    const shape = under.find(({ section }) => section.kind !== 'THROAT') ?? under[0];
    if (!shape) continue;
    const at = { ...shape.centre };
    while (placed.some((other) => Math.abs(other.at.x - at.x) < width && Math.abs(other.at.y - at.y) < height)) {
      at.y -= height;
    }
    placed.push({ train, at, way: wayOn(network, train, shape) });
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
