import './mimic.css';
import { Group } from '@mantine/core';
import { useDebouncedValue, useElementSize } from '@mantine/hooks';
import { IconArrowsMaximize, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { type CSSProperties, type ReactNode, type SyntheticEvent, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { networkOf } from '../../api/network';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { useReplaying } from '../../stream/live';
import { usePicking } from '../commands/routePicking';
import { Diagram } from './Diagram';
import { cellsOf } from './geometry/arrangement';
import { OVERVIEW } from './geometry/measures';
import { compose } from './geometry/scene';
import { Hint } from './Hint';
import { Legend } from './Legend';
import { HighlightRing } from './HighlightRing';
import { PlaceFinder } from './PlaceFinder';
import { Patterns } from './symbols/glyphs';
import { useGestures } from './useGestures';
import { useZoom } from './useZoom';

interface Props {
  /** The same array must be given for as long as the same stations are meant. */
  stations: readonly string[];
  /** The stations of a larger diagram, if these are to lie as they do there. */
  among?: readonly string[];
  name: string;
  /** Whether to draw as large as the window allows, with every detail. */
  detailed?: boolean;
  /** Goes above the diagram. */
  children?: ReactNode;
}

const RESIZE_MS = 80;

function swallow(event: SyntheticEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** In a replay no click reaches an object, whatever that object would do with it. */
const UNTOUCHABLE = { onClickCapture: swallow, onContextMenuCapture: swallow };

/** A track diagram of some stations and, unless it is a replay, the bar for commanding them. */
export function Mimic({ stations, among, name, detailed = false, children }: Props) {
  const { t } = useTranslation('mimic');
  const { line, features } = useWorkplace();
  const { ref, ...measured } = useElementSize<HTMLDivElement>();
  // The first size is drawn at once, and later ones when the window's edge has come to rest.
  const [settledWidth] = useDebouncedValue(measured.width, RESIZE_MS);
  const [settledHeight] = useDebouncedValue(measured.height, RESIZE_MS);
  const [width, height] = [settledWidth || measured.width, settledHeight || measured.height];
  const network = networkOf(line);
  const cells = useMemo(() => cellsOf(network, stations, among), [network, stations, among]);
  const size = { width: Math.max(320, width), height: Math.max(160, height) };
  const scene = useMemo(
    () => compose(network, cells, { width: size.width, height: size.height }, detailed ? 3.2 : 1.5),
    [network, cells, size.width, size.height, detailed],
  );
  const replaying = useReplaying();
  const gestures = useGestures();
  const zoom = useZoom(scene, size);
  const overview = zoom.detail === 'overview';
  const shunting = usePicking((picking) => picking.shunting);
  const buttons = [
    { label: t('zoom.out'), Icon: IconZoomOut, act: () => zoom.by(1 / 1.5) },
    { label: t('zoom.in'), Icon: IconZoomIn, act: () => zoom.by(1.5) },
    { label: t('zoom.fit'), Icon: IconArrowsMaximize, act: zoom.home },
  ];
  return (
    <div className="pane" style={{ height: '100%' }}>
      {children}
      <div ref={ref} className="fill canvas" onFocus={({ target }) => zoom.reveal(target)}>
        <svg
          ref={zoom.svg}
          className="mimic"
          role="application"
          aria-label={t('diagram', { name })}
          data-mimic
          data-close-up={zoom.detail === 'close-up' || (detailed && !overview) || undefined}
          data-overview={overview || undefined}
          style={{ '--magnified': overview ? OVERVIEW.magnified : 1 } as CSSProperties}
          data-shunting={shunting || undefined}
          {...(replaying ? UNTOUCHABLE : gestures)}
        >
          <Patterns />
          <g ref={zoom.layer}>
            {width > 0 && <Diagram scene={scene} />}
            {width > 0 && <HighlightRing scene={scene} centre={zoom.centre} />}
          </g>
        </svg>
        <div ref={zoom.thumb} className="thumb" />
      </div>
      <div className="bar mimic-bar">
        {(replaying ? [] : features)
          .flatMap((feature) => feature.mimicItems ?? [])
          .map((Item, index) => (
            <Item key={index} />
          ))}
        {!replaying && <Hint stations={stations} />}
        <Group gap={4} wrap="nowrap" ml="auto" className="mimic-tools">
          <PlaceFinder scene={scene} />
          {buttons.map(({ label, Icon, act }) => (
            <IconButton key={label} label={label} onClick={act}>
              <Icon size={17} />
            </IconButton>
          ))}
          <Legend />
        </Group>
      </div>
    </div>
  );
}
