import { memo } from 'react';
import type { LayerProps } from '../layer';
import { isEstimated } from '../model/records';
import { deviationAt, plannedFor, type Stop, type Thread } from '../model/threads';
import { cornersOf, onSheet, pathOf, polyline, type Sheet, strokesOf } from '../scale/sheet';
import { useSelection } from '../selection';

interface OneProps {
  sheet: Sheet;
  thread: Thread;
}

/** Draws a part for each thread that has stops on the sheet, and draws it again only when that thread changes. */
function eachThread(stopsOf: (thread: Thread) => readonly Stop[], One: (props: OneProps) => React.ReactNode) {
  const Kept = memo(One);
  return function Threads({ sheet, threads }: LayerProps) {
    return threads
      .filter((thread) => onSheet(sheet, stopsOf(thread)))
      .map((thread) => <Kept key={thread.run} sheet={sheet} thread={thread} />);
  };
}

/** The time that a journey spends on the tracks of opened stations. */
function occupation(sheet: Sheet, stops: readonly Stop[]): string {
  return strokesOf(sheet, stops)
    .flat()
    .filter(({ row }) => row.lanes.size > 0)
    .map(({ enters, leaves, lane }) => `M${enters[0] - 1} ${lane}H${leaves[0] + 1}`)
    .join('');
}

function Journey({ sheet, stops }: { sheet: Sheet; stops: readonly Stop[] }) {
  const bars = occupation(sheet, stops);
  return (
    <>
      <path className="thread" d={pathOf(sheet, stops)} />
      {bars && <path className="occupation" d={bars} />}
    </>
  );
}

export const Plan = eachThread(
  ({ plan }) => plan,
  ({ sheet, thread }) => (
    <g className="planned" data-category={thread.category} data-planned-train={thread.number}>
      <Journey sheet={sheet} stops={thread.plan} />
    </g>
  ),
);

/** An estimated time is a ring and a corrected one a diamond. */
function Recorded({ sheet, thread }: OneProps) {
  return (
    <>
      <Journey sheet={sheet} stops={thread.actual} />
      {strokesOf(sheet, thread.actual)
        .flat()
        .filter(({ stop }) => stop.row.estimated || stop.row.correction)
        .flatMap(({ stop, enters, leaves, lane }, index) =>
          [...new Set([enters[0], leaves[0]])].map((x) =>
            stop.row.correction && !isEstimated(stop.row, x === enters[0] && stop.arrival ? 'arrival' : 'departure') ? (
              <path
                key={`${index} ${x}`}
                className="corrected"
                data-corrected={stop.station}
                d={`M${x} ${lane - 4.5}l4.5 4.5-4.5 4.5-4.5-4.5z`}
              />
            ) : (
              <circle
                key={`${index} ${x}`}
                className="estimated"
                data-estimated={stop.station}
                cx={x}
                cy={lane}
                r={3}
              />
            ),
          ),
        )}
    </>
  );
}

export const Actual = eachThread(
  ({ actual }) => actual,
  ({ sheet, thread }) => (
    <g
      data-category={thread.category}
      data-train={thread.number}
      data-run={thread.run}
      data-calls={thread.actual.length}
    >
      <Recorded sheet={sheet} thread={thread} />
    </g>
  ),
);

/** Shades the time between a train and its plan. */
export const Deviation = eachThread(
  ({ actual }) => actual,
  ({ sheet, thread }) => {
    if (!thread.actual.some((stop) => deviationAt(thread, stop))) return null;
    const pairs = thread.actual.flatMap((stop) => {
      const planned = plannedFor(thread, stop);
      return planned ? { stop, planned: { ...planned, departure: stop.departure && planned.departure } } : [];
    });
    const plans = strokesOf(
      sheet,
      pairs.map(({ planned }) => planned),
    );
    const outlines = strokesOf(
      sheet,
      pairs.map(({ stop }) => stop),
    ).map((stroke, index) => `${polyline([...cornersOf(stroke), ...cornersOf(plans[index] ?? []).reverse()])}z`);
    return <path className="deviation" data-category={thread.category} d={outlines.join('')} />;
  },
);

/** The selected train and its plan once more, above the others and on a glow. */
export function Selected({ sheet, threads }: LayerProps) {
  const run = useSelection((selection) => selection.run);
  const thread = threads.find((each) => each.run === run);
  return (
    thread && (
      <g data-selected-train={thread.number} data-category={thread.category}>
        <path className="glow" d={pathOf(sheet, thread.plan) + pathOf(sheet, thread.actual)} />
        <path className="thread fine" d={pathOf(sheet, thread.plan)} />
        <Recorded sheet={sheet} thread={thread} />
      </g>
    )
  );
}
