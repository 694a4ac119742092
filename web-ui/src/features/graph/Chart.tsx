import { useElementSize } from '@mantine/hooks';
import { memo, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Corridor } from '../../api/line';
import { minuteOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { StationAxis, TimeAxis } from './axes';
import { type LayerProps, useLayers } from './layer';
import type { Thread } from './model/threads';
import { MomentMenu } from './MomentMenu';
import { layOut } from './scale/rows';
import { onSheet, sheetOf, strokesOf } from './scale/sheet';
import { fitting, holds, type Period, spanOf, toDraw } from './scale/time';
import { useSelection } from './selection';
import { type Spot, useSheetGestures } from './useSheetGestures';
import { useViewing } from './viewSettings';

const TEN_SECONDS = 10_000;
/** With fewer pixels than this to a train, threads are drawn finer. */
const CROWDED = 18;

interface Props {
  window: Period;
  now: number;
  corridors: readonly Corridor[];
  threads: readonly Thread[];
}

/**
 * The sheet with its axes. The sheet is drawn in the background and placed by a transform, so a gesture answers at once
 * however much there is to draw.
 */
export function Chart({ window, now, corridors, threads: latest }: Props) {
  const { t } = useTranslation('graph');
  const { line } = useWorkplace();
  const { ref: scroller, height } = useElementSize<HTMLDivElement>();
  const { ref: frame, width } = useElementSize<HTMLDivElement>();
  const opened = useViewing((viewing) => viewing.opened);
  const [spot, offer] = useState<Spot>();
  const layout = useMemo(() => layOut(line, corridors, opened, height), [line, corridors, opened, height]);
  const { from, to } = toDraw(window);
  const wanted = useMemo(() => sheetOf({ from, to }, 2 * Math.max(1, width), layout), [from, to, width, layout]);
  const drawn = useDeferredValue(wanted);
  // A sheet from before the frame was measured would be stretched out of all shape.
  const sheet = drawn.width < wanted.width / 2 ? wanted : drawn;
  const threads = useDeferredValue(latest);
  const gestures = useSheetGestures(frame, sheet, threads, offer);
  const { slide, stretch } = fitting(sheet, sheet.width, window, width);
  const placed = { transform: `translateX(${slide}px) scaleX(${stretch})` };
  const nowAt = holds(window, now) && { left: Math.round(((now - window.from) / spanOf(window)) * width) };

  const run = useSelection((selection) => selection.run);
  const selected = threads.find((thread) => thread.run === run);
  const selectedAt =
    selected && strokesOf(sheet, [selected.actual.at(-1) ?? selected.plan[0] ?? []].flat())[0]?.[0]?.lane;
  useEffect(() => {
    const element = scroller.current;
    if (!element || selectedAt === undefined) return;
    const hidden = selectedAt < element.scrollTop || selectedAt > element.scrollTop + element.clientHeight;
    if (hidden) element.scrollTo({ top: selectedAt - element.clientHeight / 2 });
  }, [scroller, selectedAt]);

  return (
    <div className="pane graph-chart">
      <div className="graph-clock figures" style={{ width }}>
        <div className="graph-slide" style={placed}>
          <TimeAxis sheet={sheet} now={now - (now % TEN_SECONDS)} />
        </div>
        {nowAt && <time style={nowAt}>{minuteOfDay(now, line.timeZone)}</time>}
      </div>
      <div ref={scroller} className="graph-scroller">
        <StationAxis layout={layout} />
        <div
          ref={frame}
          className="graph-frame"
          style={{ height: layout.height }}
          role="application"
          tabIndex={0}
          aria-label={t('sheet')}
          data-graph
          data-from={new Date(window.from).toISOString()}
          data-to={new Date(window.to).toISOString()}
          {...gestures}
        >
          <div className="graph-slide" style={placed}>
            {width > 0 && <Layers sheet={sheet} threads={threads} />}
          </div>
          {nowAt && <div className="graph-now" style={nowAt} data-now />}
        </div>
      </div>
      {spot && (
        <MomentMenu
          spot={spot}
          now={now}
          drawn={sheet}
          close={() => {
            offer(undefined);
            frame.current?.focus({ preventScroll: true });
          }}
        />
      )}
    </div>
  );
}

/** Each layer has an SVG of its own, so that one that changes often does not lay the others out again. */
const Layers = memo(function Layers({ sheet, threads }: LayerProps) {
  const hidden = useViewing((viewing) => viewing.hidden);
  const crowded = threads.filter(({ plan }) => onSheet(sheet, plan)).length > sheet.width / CROWDED;
  return useLayers()
    .filter(({ id }) => !hidden.includes(id))
    .map(({ id, component: Drawing }) => (
      <svg
        key={id}
        className="graph-ink"
        data-layer={id}
        data-crowded={crowded || undefined}
        width={sheet.width}
        height={sheet.height}
      >
        <Drawing sheet={sheet} threads={threads} />
      </svg>
    ));
});
