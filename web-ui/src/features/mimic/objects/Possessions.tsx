import { usePhrase } from '../../../i18n/phrase';
import { useTopic } from '../../../stream/live';
import { standing } from '../../graph/annotations/annotation';
import { piecesAt } from '../../graph/model/places';
import { pathOf } from '../geometry/measures';
import type { Scene } from '../geometry/scene';

/** Track under possession has bars across it, behind the rails, which go on showing their indications. */
export function Possessions({ scene }: { scene: Scene }) {
  const say = usePhrase();
  return standing(useTopic('annotation'))
    .filter(({ mark, phase }) => mark.subject.kind === 'possession' && phase === 'IN_FORCE')
    .map(({ id, mark, summary }) => {
      const courses = piecesAt(scene.network.line, mark.place)
        .map((index) => scene.rails.get(index))
        .filter((course) => course !== undefined);
      return (
        <path key={id} className="under-possession" d={pathOf(courses)} data-possession>
          <title>{say(summary)}</title>
        </path>
      );
    });
}
