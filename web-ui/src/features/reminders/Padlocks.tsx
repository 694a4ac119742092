import { useTranslation } from 'react-i18next';
import { useTopic } from '../../stream/live';
import type { Xy } from '../mimic/geometry/measures';
import type { Scene } from '../mimic/geometry/scene';
import { moveTo } from '../mimic/objects/Operable';

/** Where an object's padlocks go: above a point, ahead of a signal, and to one side of a track's name and train. */
function places({ points, signals, sections }: Scene, object: string): Xy[] {
  return [
    ...points
      .filter(({ id }) => id === object)
      .flatMap(({ turnouts }) => turnouts.map(({ at }) => ({ x: at.x, y: at.y - 9 }))),
    ...signals
      .filter(({ signal }) => signal.id === object)
      .map(({ way, box }) => ({
        x: way > 0 ? box.right + 5 : box.left - 5,
        y: (box.top + box.bottom) / 2,
      })),
    ...sections
      .filter(({ section }) => section.id === object)
      .map(({ section, centre }) =>
        section.kind === 'TRACK' ? { x: centre.x + 25, y: centre.y } : { x: centre.x, y: centre.y - 8 },
      ),
  ];
}

export function Padlocks({ scene }: { scene: Scene }) {
  const { t } = useTranslation('reminders');
  const reminders = useTopic('reminder');
  return [...new Set(reminders.map(({ object }) => object))].flatMap((object) => {
    const notes = reminders
      .filter((each) => each.object === object)
      .map(({ author, note }) => `${author.login}: ${note}`);
    return places(scene, object).map((at, index) => (
      <g key={`${object} ${index}`} transform={moveTo(at)} role="img" data-padlock={object}>
        <title>{[t('one'), ...notes].join('\n')}</title>
        <path
          d="M-2.2 -1v-2a2.2 2.2 0 0 1 4.4 0v2"
          style={{ fill: 'none', stroke: 'var(--dc-text)', strokeWidth: 1.2 }}
        />
        <rect
          x={-3.8}
          y={-1.5}
          width={7.6}
          height={6}
          rx={1}
          style={{ fill: 'var(--dc-yellow)', stroke: 'var(--dc-text)', strokeWidth: 0.7 }}
        />
      </g>
    ));
  });
}
