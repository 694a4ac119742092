import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../../api/line';
import { useWorkplace } from '../../../shell/workplace';
import { useTopic } from '../../../stream/live';
import { showMenu, usePicking } from '../../commands/routePicking';
import { isStabled } from '../../graph/model/revisions';
import { selectTrain, useSelection } from '../../graph/selection';
import { OVERVIEW } from '../geometry/measures';
import type { Scene } from '../geometry/scene';
import { LATE, tagPlaces } from '../geometry/tags';
import { TrainGlyph } from '../symbols/glyphs';
import { moveTo } from './Operable';

/** The trains with their lateness, and whether each stands stabled. */
function useTaggedTrains() {
  const late = new Map(useTopic('lateness').map(({ run, minutes }) => [run, minutes]));
  const stabled = new Map(useTopic('revised-run').flatMap((run) => (isStabled(run) ? [[run.plan.id, run.plan]] : [])));
  const { stations } = useWorkplace();
  return useTopic('train').map((train) => {
    const [head = ''] = train.sections;
    const end = stabled.get(train.run)?.calls.at(-1);
    const track = stations.get(stationOf(head))?.tracks.find(({ sections }) => sections.includes(head));
    return {
      ...train,
      late: late.get(train.run) ?? 0,
      stabled: track !== undefined && end?.station === stationOf(head),
    };
  });
}

export function Trains({ scene }: { scene: Scene }) {
  const { t } = useTranslation('mimic');
  const shapes = useMemo(() => new Map(scene.sections.map((shape) => [shape.section.id, shape])), [scene]);
  const selected = useSelection((selection) => selection.run);
  // While a route is being chosen, a number must not hide the track that it stands on.
  const inert = usePicking((picking) => picking.start !== undefined);
  const magnified = scene.scale < OVERVIEW.below ? OVERVIEW.magnified : 1;
  return tagPlaces(scene.network, useTaggedTrains(), shapes, magnified).map(({ train, at, way }) => (
    <g
      key={train.run}
      className="train"
      transform={moveTo(at)}
      role="img"
      aria-label={[
        t(`train.${train.parity}`, { number: train.number }),
        train.system && t('train.system'),
        train.uncertain && t('train.uncertain'),
        train.unreported && t('train.unreported'),
        ...train.consist.marks.map((mark) => t(`graph:consist.mark.${mark}`)),
        train.late >= LATE.shown && t('train.late', { minutes: train.late }),
        train.stabled && t('train.stabled'),
      ]
        .filter(Boolean)
        .join(', ')}
      pointerEvents={inert ? 'none' : undefined}
      onClick={() => selectTrain(train.run === selected ? undefined : train.run)}
      onContextMenu={(event) => {
        event.preventDefault();
        event.stopPropagation();
        showMenu({ object: train.sections[0] ?? '', x: event.clientX, y: event.clientY });
      }}
      data-selected={train.run === selected || undefined}
      data-train={train.number}
      data-section={train.sections[0]}
      data-uncertain={train.uncertain || undefined}
      data-unreported={train.unreported || undefined}
      data-stabled={train.stabled || undefined}
      data-system={train.system || undefined}
    >
      <g className="glyph">
        <TrainGlyph train={train} way={way} />
      </g>
    </g>
  ));
}
