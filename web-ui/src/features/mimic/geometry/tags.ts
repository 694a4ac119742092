import type { Train } from '../../../api/views';
import type { Xy } from './measures';
import type { SectionShape } from './scene';

const TAG = { width: 38, height: 15 };

/**
 * Where each train's number goes: on its foremost track or block, so that it hides no points, unless the train is
 * wholly in a throat. A tag that would cover another moves up.
 */
export function tagPlaces<T extends Pick<Train, 'sections'>>(
  trains: readonly T[],
  shapes: ReadonlyMap<string, SectionShape>,
  magnified = 1,
) {
  const [width, height] = [TAG.width * magnified, TAG.height * magnified];
  const placed: { train: T; at: Xy }[] = [];
  for (const train of trains) {
    const under = train.sections.flatMap((section) => shapes.get(section) ?? []);
    const shape = under.find(({ section }) => section.kind !== 'THROAT') ?? under[0];
    if (!shape) continue;
    const at = { ...shape.centre };
    while (placed.some((other) => Math.abs(other.at.x - at.x) < width && Math.abs(other.at.y - at.y) < height)) {
      at.y -= height;
    }
    placed.push({ train, at });
  }
  return placed;
}
