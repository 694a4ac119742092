import { useTranslation } from 'react-i18next';
import type { Flag } from '../../../api/indication';
import { nameOf, type Zone } from '../../../api/line';
import { zoneWidth } from '../geometry/labels';
import { sizeOf, boxAround, LEAD, pathOf, rectangle, SPUR, type Xy } from '../geometry/measures';
import type { CrossingShape, SidingShape } from '../geometry/lineside';
import type { EndShape, PointShape, Scene } from '../geometry/scene';
import { isMinor, type SignalShape } from '../geometry/signals';
import { CrossingGlyph, DirectionGlyph, SpurGlyph, TurnoutGlyph } from '../symbols/glyphs';
import { SignalGlyph } from '../symbols/SignalGlyph';
import { Lettered, moveTo, Operable, useIndication } from './Operable';

export const END_FLAGS: Flag[] = [
  'CONSENT_GIVEN',
  'CONSENT_RECEIVED',
  'ARRIVED',
  'DEPARTURE_PERMITTED',
  'KEY_STAFF_OUT',
  'FAULT',
];

export function SignalObject({ shape: { signal, at, way, box, label } }: { shape: SignalShape }) {
  const indication = useIndication(signal.id);
  const resting = indication.state !== 'WHITE' && indication.flags.length === 0;
  const turn = way > 0 ? '' : 'rotate(180)';
  const place = { x: at.x, y: at.y + sizeOf(signal).offset * way };
  return (
    <Operable
      id={signal.id}
      indication={indication}
      className={`signal ${signal.kind.toLowerCase()} ${resting ? 'resting' : ''}`}
    >
      <rect
        className="spot"
        rx={3}
        {...rectangle(
          boxAround(
            [
              { x: box.left, y: box.top },
              { x: box.right, y: box.bottom },
            ],
            2,
          ),
        )}
      />
      <g transform={`${moveTo(place)} ${turn}`}>
        <g className="glyph">
          <SignalGlyph kind={signal.kind} indication={indication} />
        </g>
      </g>
      {label && (
        <Lettered
          label={label}
          className={signal.kind === 'BLOCK' ? 'close-up' : isMinor(signal) ? '' : 'signal-name'}
        />
      )}
    </Operable>
  );
}

export function PointObject({ shape: { id, turnouts } }: { shape: PointShape }) {
  const indication = useIndication(id);
  return (
    <Operable id={id} indication={indication}>
      {turnouts.map(({ at, label }, index) => (
        <g key={index}>
          <g transform={moveTo(at)} data-turnout={label.text}>
            <circle className="spot" r={5.5} />
            <g className="glyph">
              <TurnoutGlyph indication={indication} />
            </g>
          </g>
          <Lettered label={label} className="close-up" />
        </g>
      ))}
    </Operable>
  );
}

export function LineEndObject({ shape: { end, way, lead, centre, note } }: { shape: EndShape }) {
  const { t } = useTranslation('mimic');
  const indication = useIndication(end.id);
  const flags = END_FLAGS.filter((flag) => indication.flags.includes(flag));
  return (
    <>
      <path className="lead" d={pathOf([lead])} />
      <Operable id={end.id} indication={indication}>
        <g transform={`${moveTo(centre)} scale(${way} 1)`}>
          <rect className="spot" x={-LEAD / 2} y={-6.5} width={LEAD} height={13} rx={3} />
          <g className="glyph">
            <DirectionGlyph indication={indication} />
          </g>
        </g>
      </Operable>
      <text className="note" {...note} textAnchor={way > 0 ? 'start' : 'end'}>
        {flags.map((flag) => t(`short.${flag}`)).join(' ')}
      </text>
    </>
  );
}

export function CrossingObject({ shape: { id, box } }: { shape: CrossingShape }) {
  const indication = useIndication(id);
  return (
    <Operable id={id} indication={indication}>
      <rect className="spot" rx={2} {...rectangle(box)} />
      <g transform={moveTo({ x: (box.left + box.right) / 2, y: box.top })}>
        <CrossingGlyph height={box.bottom - box.top} indication={indication} />
      </g>
    </Operable>
  );
}

/** The point on the track, and at the end of its spur the plate of its lock. */
export function SidingObject({ scene, shape: { lock, point, at, down, box } }: { scene: Scene; shape: SidingShape }) {
  const indication = useIndication(point);
  return (
    <>
      <Operable id={point} indication={indication}>
        <g transform={`${moveTo(at)} scale(1 ${down})`}>
          <circle className="spot" r={5.5} />
          <SpurGlyph indication={indication} />
        </g>
      </Operable>
      <ZoneObject scene={scene} zone={lock} corner={{ x: box.right, y: at.y + down * SPUR.rise - 5.5 }} />
    </>
  );
}

/** A plate with its top right corner at the given place. Under local control the zone's track is shaded too. */
export function ZoneObject({ scene, zone, corner }: { scene: Scene; zone: Zone; corner: Xy }) {
  const indication = useIndication(zone.id);
  const rails = zone.sections
    .flatMap((section) => scene.network.railsOf(section))
    .map(({ index }) => scene.rails.get(index) ?? []);
  const width = zoneWidth(zone);
  return (
    <>
      {indication.state === 'LOCAL' && <path className="local-zone" d={pathOf(rails)} />}
      <Operable id={zone.id} indication={indication} className="zone">
        <rect className="spot" x={corner.x - width} y={corner.y} width={width} height={11} rx={2} />
        <text className="label" x={corner.x - width / 2} y={corner.y + 5.5} fontSize={7.5}>
          {nameOf(zone.id)}
        </text>
      </Operable>
    </>
  );
}
