import { Fragment, memo } from 'react';
import type { LayerProps } from '../layer';
import { isEstimated, typistOf } from '../model/records';
import { type ActualStop, deviationAt, dueFor, type Stop, type Thread } from '../model/threads';
import { cornersOf, onSheet, pathOf, polyline, type Sheet, strokesOf, type Xy } from '../scale/sheet';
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

/** A cross on each call. */
function crosses(sheet: Sheet, stops: readonly Stop[]): string {
  return strokesOf(sheet, stops)
    .flat()
    .map(({ leaves: [x], lane }) => `M${x - 3} ${lane - 3}l6 6m0 -6l-6 6`)
    .join('');
}

export const Plan = eachThread(
  ({ plan }) => plan,
  ({ sheet, thread }) =>
    thread.revised?.cancelled ? (
      <g className="cancelled" data-category={thread.category} data-cancelled-train={thread.number}>
        <path className="thread" d={pathOf(sheet, thread.plan)} />
        <path className="cross" d={crosses(sheet, thread.plan)} />
      </g>
    ) : (
      <g className="planned" data-category={thread.category} data-planned-train={thread.number}>
        <Journey sheet={sheet} stops={thread.plan} />
      </g>
    ),
);

/** The timetable's thread of a train whose plan has been changed. */
export const Published = eachThread(
  ({ published = [] }) => published,
  ({ sheet, thread }) => (
    <g className="published" data-category={thread.category} data-published-train={thread.number}>
      <path className="thread" d={pathOf(sheet, thread.published ?? [])} />
    </g>
  ),
);

/** An estimated time is a ring, a typed one a square and a corrected one a diamond. An indicated time has no sign. */
function Source({ stop, name, at: [x, y] }: { stop: ActualStop; name: 'arrival' | 'departure'; at: Xy }) {
  if (isEstimated(stop.row, name))
    return <circle className="estimated" data-estimated={stop.station} cx={x} cy={y} r={3} />;
  if (typistOf(stop.row, name) !== undefined)
    return <rect className="typed" data-typed={stop.station} x={x - 2.7} y={y - 2.7} width={5.4} height={5.4} />;
  return (
    stop.row.correction && (
      <path className="corrected" data-corrected={stop.station} d={`M${x} ${y - 4.5}l4.5 4.5-4.5 4.5-4.5-4.5z`} />
    )
  );
}

function Recorded({ sheet, thread }: OneProps) {
  const visits = strokesOf(sheet, thread.actual).flat();
  return (
    <>
      <Journey sheet={sheet} stops={thread.actual} />
      {visits.map(({ stop, enters, leaves, lane, halts }, index) => (
        <Fragment key={index}>
          {stop.arrival !== undefined && stop.arrival !== stop.departure && (
            <Source stop={stop} name="arrival" at={[enters[0], lane]} />
          )}
          {stop.departure !== undefined && <Source stop={stop} name="departure" at={[leaves[0], lane]} />}
          {halts.map(({ stop: { halt }, enters: [from, y], leaves: [to] }) => (
            <circle key={halt} className="estimated small" data-estimated={halt} cx={(from + to) / 2} cy={y} r={2} />
          ))}
        </Fragment>
      ))}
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

/** Shades the time between a train and the timetable or, where that does not have it, its plan. */
export const Deviation = eachThread(
  ({ actual }) => actual,
  ({ sheet, thread }) => {
    if (!thread.actual.some((stop) => deviationAt(thread, stop))) return null;
    const pairs = thread.actual.flatMap((stop) => {
      const planned = dueFor(thread, stop);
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
        {thread.revised?.cancelled ? (
          <path className="cross" d={crosses(sheet, thread.plan)} />
        ) : (
          <path className="thread fine" d={pathOf(sheet, thread.plan)} />
        )}
        <Recorded sheet={sheet} thread={thread} />
      </g>
    )
  );
}
