import { Menu } from '@mantine/core';
import { IconBarrierBlock, IconGauge, IconHistory, IconNote, IconPencil } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { href, useAddress } from '../../shell/address';
import { MenuAt } from '../../shell/MenuAt';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace } from '../../shell/workplace';
import { periodOf } from './annotations/annotation';
import { ownSide } from './annotations/MarkForm';
import { useAnnotations } from './annotations/useAnnotations';
import { openDialog, startMark, useMayEdit } from './dialogs/openDialog';
import { siteOf } from './model/places';
import { holds, type Period } from './scale/time';
import type { Spot } from './useSheetGestures';

declare module '../../shell/feature' {
  interface Feature {
    /** At the head of the menu that opens on a train's thread. `near` is the station that was pointed at. */
    threadItems?: ComponentType<{ run: string; number: string; near?: string }>[];
  }
}

const NEW_MARKS = [
  ['possession', IconBarrierBlock],
  ['restriction', IconGauge],
  ['note', IconNote],
] as const;

interface Props {
  spot: Spot;
  now: number;
  drawn: Period;
  close: () => void;
}

/** What can be done with a moment on the graph: change the train there, replay it, open what is entered, or enter something. */
export function MomentMenu({ spot, now, drawn, close }: Props) {
  const { t } = useTranslation('graph');
  const moment = useMomentText();
  const { area, features } = useWorkplace();
  const { alone } = useAddress();
  const say = usePhrase();
  const mayEdit = useMayEdit();
  const replays = features.some(({ screens }) => screens?.some(({ id }) => id === 'replay'));
  const at = new Date(Math.floor(spot.at / 1000) * 1000).toISOString();
  const { train } = spot;
  const here = useAnnotations(drawn).filter(
    ({ mark }) => spot.place && siteOf(mark.place) === siteOf(spot.place) && holds(periodOf(mark), spot.at),
  );
  return (
    <MenuAt key={spot.at} at={spot} label={t('title')} close={close}>
      <Menu.Dropdown miw={220} maw={440} mah="96vh" style={{ overflowY: 'auto' }} data-moment={at}>
        {train &&
          features
            .flatMap(({ threadItems = [] }) => threadItems)
            .map((Items, index) => (
              <Items key={index} run={train.thread.run} number={train.thread.number} near={train.near} />
            ))}
        <Menu.Label className="figures">{moment(spot.at, 'second')}</Menu.Label>
        {replays && spot.at < now && (
          <Menu.Item
            component="a"
            href={href({ area: area.id, alone, screen: 'replay', argument: at })}
            leftSection={<IconHistory size={15} />}
            data-replay
          >
            {t('replay')}
          </Menu.Item>
        )}
        {here.map((annotation) => (
          <Menu.Item
            key={annotation.id}
            leftSection={<IconPencil size={15} />}
            onClick={() => openDialog({ type: 'mark', mark: annotation.mark, annotation })}
          >
            {say(annotation.summary)}
          </Menu.Item>
        ))}
        {NEW_MARKS.map(([kind, Icon]) => {
          const works = (station: string) => mayEdit(station, kind);
          const fallback = area.stations.find(works);
          const place = spot.place ? ownSide(spot.place, works) : fallback !== undefined && { station: fallback };
          return (
            fallback !== undefined && (
              <Menu.Item
                key={kind}
                disabled={!place}
                leftSection={<Icon size={15} />}
                data-new-mark={kind}
                onClick={() => place && startMark(kind, place, spot.at)}
              >
                {t(`mark.kind.${kind}`)}…
              </Menu.Item>
            )
          );
        })}
      </Menu.Dropdown>
    </MenuAt>
  );
}
