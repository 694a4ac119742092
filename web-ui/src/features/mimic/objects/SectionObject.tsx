import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { UNKNOWN } from '../../../api/indication';
import { useViews } from '../../../stream/live';
import { textWidth } from '../geometry/labels';
import { pointsIn, strokes, throughRails } from '../geometry/pointLie';
import { FONT, pathOf } from '../geometry/measures';
import type { Scene, SectionShape } from '../geometry/scene';
import { TrackGlyph, UNREPORTED } from '../symbols/glyphs';
import { Lettered, moveTo, Operable, useIndication } from './Operable';

/** The states of some points as one string, which stays equal until one of them moves. */
function useLies(points: readonly string[]): string {
  const views = useViews();
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = points.map((point) => views.subscribe('object', point, listener));
      return () => stops.forEach((stop) => stop());
    },
    [views, points],
  );
  const stateOf = (point: string) => (views.get('object', point) ?? UNKNOWN).state;
  return useSyncExternalStore(subscribe, () => points.map(stateOf).join());
}

export function SectionObject({
  scene: { network, rails },
  shape: { section, centre, length, odd, label },
}: {
  scene: Scene;
  shape: SectionShape;
}) {
  const indication = useIndication(section.id);
  const points = useMemo(() => pointsIn(network, section.id), [network, section]);
  const lies = useLies(points).split(',');
  const lie = (point: string) => (indication === UNREPORTED ? undefined : lies[points.indexOf(point)]) ?? UNKNOWN.state;
  const through = throughRails(network, section.id, lie);
  const aside = network.railsOf(section.id).filter((rail) => !through.includes(rail));
  const paths = {
    through: pathOf(strokes(network, rails, through, lie)),
    aside: pathOf(strokes(network, rails, aside, lie)),
  };
  const half = textWidth(section.track ?? '', FONT.label) / 2 + 3.5;
  const head = indication.flags.includes('HEAD_ODD') ? odd : indication.flags.includes('HEAD_EVEN') && -odd;
  return (
    <Operable id={section.id} indication={indication}>
      <path className="reach" d={paths.through + paths.aside} />
      <TrackGlyph {...paths} indication={indication} />
      {label && <Lettered label={label} className="close-up" />}
      {section.track !== undefined && (
        <g transform={moveTo(centre)}>
          <rect className="spot" x={-half} y={-12} width={2 * half} height={24} />
          {section.platform && <rect className="platform" x={-17} y={-12} width={34} height={3} />}
          <g className="plate">
            <rect className="track-plate" x={-half} y={-5.5} width={2 * half} height={11} />
            <text className="label track-name" fontSize={FONT.label}>
              {section.track}
            </text>
          </g>
        </g>
      )}
      {head && (
        <path
          className="head"
          d={`M${centre.x + head * (length / 2 - 14)} ${centre.y - 5}l${head * 7} 5l${-head * 7} 5z`}
        />
      )}
    </Operable>
  );
}
