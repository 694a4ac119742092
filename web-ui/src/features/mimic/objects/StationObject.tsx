import { type CSSProperties } from 'react';
import { useTranslation } from 'react-i18next';
import type { Flag } from '../../../api/indication';
import { useView } from '../../../stream/live';
import { stateText } from '../../../terms/describe';
import { textWidth, zoneWidth } from '../geometry/labels';
import { rectangle } from '../geometry/measures';
import type { Scene } from '../geometry/scene';
import { ZoneObject } from './lineside';
import { Operable, useIndication } from './Operable';

const MARK_GAP = 7;
/** As a share of the name's size. */
const MARK_SIZE = 0.75;

const FAULTS: Flag[] = ['FAULT', 'FEEDER_1_LOST', 'FEEDER_2_LOST'];
export const STATION_FLAGS: Flag[] = [
  ...FAULTS,
  'ON_FEEDER_2',
  'WORKER_WARNING',
  'PASSENGER_WARNING',
  'POINT_CLEANING',
  'POINT_HEATING',
];

/** A station's background, with its name followed by marks for any abnormal state. */
export function StationObject({ scene, shape: { station, box } }: { scene: Scene; shape: Scene['stations'][number] }) {
  const { t } = useTranslation('mimic');
  const indication = useIndication(station.id);
  const link = useView('link', station.id)?.state ?? 'SILENT';
  const automatic = useView('routing', station.id)?.mode === 'AUTOMATIC';
  const { state, flags } = indication;
  const live = link === 'LIVE';
  const standing = !station.equipped
    ? t('unequipped')
    : live
      ? stateText(t, station.id, indication)
      : t(`terms:link.${link}`);
  const reported = () => [
    ...(live ? [] : [{ text: t(`terms:link.${link}`), look: 'lost' }]),
    ...(live && state !== 'DISPATCHER' ? [{ text: t(`mode.${state}`), look: 'caution' }] : []),
    ...(automatic && state === 'DISPATCHER' ? [{ text: t('short.AUTOMATIC'), look: 'automatic' }] : []),
    ...flags.map((flag) => ({ text: t(`short.${flag}`), look: FAULTS.includes(flag) ? 'alarm' : 'caution' })),
  ];
  const marks = station.equipped ? reported() : [{ text: t('short.TYPED'), look: 'typed' }];
  const name = `${station.name}${station.post ? `, ${t('post')}` : ''}: ${standing}`;
  const zones = station.zones.filter(({ siding }) => !siding);
  const zonesBefore = (index: number) => zones.slice(0, index).reduce((sum, zone) => sum + zoneWidth(zone) + 3, 0);
  // The name and its marks are set smaller rather than run into a zone's plate or out of the station.
  const room = box.right - box.left - 12 - zonesBefore(zones.length) - MARK_GAP * marks.length;
  const length = marks.reduce((sum, { text }) => sum + textWidth(text, MARK_SIZE), textWidth(station.name, 0.9));
  return (
    <g data-station={station.id} data-link={link}>
      <rect
        className={`ground ${!station.equipped ? 'unequipped' : live ? state.toLowerCase() : 'unknown'}`}
        rx={5}
        {...rectangle(box)}
      />
      <Operable id={station.id} indication={indication} name={name} stop>
        <rect
          className="spot"
          x={box.left + 2}
          y={box.top + 2}
          width={Math.min(room, textWidth(station.name, 9) + 10)}
          height={16}
          rx={3}
        />
        <text
          className={station.post ? 'station-name post' : 'station-name'}
          x={box.left + 7}
          y={box.top + 14}
          style={{ '--largest': `${room / length}px` } as CSSProperties}
        >
          {station.name}
          {marks.map(({ text, look }) => (
            <tspan key={text} className={look} dx={MARK_GAP}>
              {text}
            </tspan>
          ))}
        </text>
      </Operable>
      {zones.map((zone, index) => (
        <ZoneObject
          key={zone.id}
          scene={scene}
          zone={zone}
          corner={{ x: box.right - 5 - zonesBefore(index), y: box.top + 5 }}
        />
      ))}
    </g>
  );
}
