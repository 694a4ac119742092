import { Menu } from '@mantine/core';
import type { ComponentType } from 'react';
import { useTranslation } from 'react-i18next';
import { kindOf, stationOf } from '../../api/line';
import type { Train } from '../../api/views';
import { useWorkplace } from '../../shell/workplace';
import { railwayNow, useTopic, useView } from '../../stream/live';
import { ownSide } from './annotations/MarkForm';
import { openDialog, startMark, TRAIN_ACTIONS, useMayEdit } from './dialogs/openDialog';
import { placeOf } from './model/places';
import { selectTrain } from './selection';

declare module '../../shell/feature' {
  interface Feature {
    /** In a train's menu, after the edits of its number. */
    trainItems?: ComponentType<{ run: string; number: string }>[];
  }
}

/** The edits of a train, or of the occupied section that should have one. */
export function TrainItems({ section, train }: { section: string; train?: Train }) {
  const { t } = useTranslation('graph');
  const { features } = useWorkplace();
  const edits = TRAIN_ACTIONS.filter((action) => train ?? action === 'assign').map((action) => (
    <Menu.Item
      key={action}
      py={4}
      data-train-action={action}
      onClick={() => openDialog({ type: 'train', action, section, train })}
    >
      {t(`train.${action}`)}…
    </Menu.Item>
  ));
  return (
    <>
      {edits}
      {train &&
        features
          .flatMap(({ trainItems = [] }) => trainItems)
          .map((Item, index) => <Item key={index} run={train.run} number={train.number} />)}
    </>
  );
}

/** What the mimic's menu offers for a section: its train, and a possession of its track. */
export function SectionItems({ object }: { object: string }) {
  const { t } = useTranslation('graph');
  const { line, stations } = useWorkplace();
  const mayEdit = useMayEdit();
  const train = useTopic('train').find(({ sections }) => sections.includes(object));
  const clear = useView('object', object)?.state === 'CLEAR';
  if (kindOf(object) !== 'section') return null;
  const station = stationOf(object);
  const track = stations.get(station)?.tracks.find(({ sections }) => sections.includes(object))?.name;
  const lineTrack = line.lineTracks.find(({ pieces }) =>
    pieces.some((index) => line.pieces[index]?.section === object),
  );
  const lineSection = line.lineSections.find(({ id }) => id === lineTrack?.section);
  const between = lineSection && placeOf(line.lineSections, lineSection);
  const place = track ? { station, track } : lineTrack && between && { ...between, track: lineTrack.name };
  const closable = place && ownSide(place, (id) => mayEdit(id, 'possession'));
  const editable = mayEdit(station) && (train !== undefined || !clear);
  return (
    <>
      {(train ?? (editable || closable)) && <Menu.Divider />}
      {train && (
        <Menu.Item py={4} data-train-action="show" onClick={() => selectTrain(train.run)}>
          {t('train.show', { number: train.number })}
        </Menu.Item>
      )}
      {editable && <TrainItems section={object} train={train} />}
      {closable && (
        <Menu.Item
          py={4}
          data-new-mark="possession"
          onClick={() => startMark('possession', closable, railwayNow() ?? Date.now())}
        >
          {t('mark.kind.possession')}…
        </Menu.Item>
      )}
    </>
  );
}
