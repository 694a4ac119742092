import './graph.css';
import { useThrottledValue } from '@mantine/hooks';
import { type CSSProperties, memo, useEffect, useMemo, useRef } from 'react';
import { Failure } from '../../shell/Failure';
import { HistoryBegins } from '../../shell/HistoryBegins';
import { useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { Chart } from './Chart';
import { extentOf, type Thread } from './model/threads';
import { useThreads } from './model/useThreads';
import { corridorsIn, withoutShared } from './scale/rows';
import { overlaps, type Period, toDraw } from './scale/time';
import { useSelection } from './selection';
import { Toolbar } from './Toolbar';
import { TrainCard } from './TrainCard';
import { currentWindow, reveal, useViewing, windowOf } from './viewSettings';

// Only the chart has to keep up with every frame of a gesture.
const SteadyToolbar = memo(Toolbar);
const SteadyCard = memo(TrainCard);
const TOOLBAR_MS = 250;
/** The width of a letter in a halt's name, where that in a station's is 1. */
const HALT_LETTER = 0.85;

export function GraphScreen() {
  const now = useNow();
  return now === undefined ? null : <Graph now={now} />;
}

function Graph({ now }: { now: number }) {
  const { line, area, stations } = useWorkplace();
  const { scope, span, from } = useViewing();
  const window = useSame(windowOf({ span, from }, now));
  const settled = useThrottledValue(window, TOOLBAR_MS);
  const drawn = useSame(toDraw(window));
  const { threads, error, loading, historyBegins } = useThreads(drawn);
  const corridors = useMemo(() => {
    const chosen = line.corridors.filter(({ id }) => scope === 'line' || scope === `corridor:${id}`);
    return withoutShared(chosen.length > 0 ? chosen : corridorsIn(line, area));
  }, [line, area, scope]);
  const run = useSelection((selection) => selection.run);
  const selected = threads.find((thread) => thread.run === run);
  useRevealing(selected);
  const longest = Math.max(
    ...corridors.flatMap(({ stations: ids }) => ids.map((id) => stations.get(id)?.name.length ?? 0)),
    ...line.lineSections
      .filter(({ id }) => corridors.some(({ way }) => way.some(({ section }) => section === id)))
      .flatMap(({ halts }) => halts.map(({ name }) => HALT_LETTER * name.length)),
  );
  return (
    <div
      className="pane graph"
      style={{ '--stations': `clamp(150px, ${62 + 7.4 * longest}px, 14vw)` } as CSSProperties}
    >
      <SteadyToolbar window={settled} corridors={corridors} threads={threads} loading={loading && !error} />
      <Failure error={error} />
      {historyBegins && window.from < Date.parse(historyBegins) && <HistoryBegins at={historyBegins} />}
      <div className="graph-body">
        <Chart window={window} now={now} corridors={corridors} threads={threads} />
        {run !== undefined && <SteadyCard run={run} thread={selected} drawn={drawn} />}
      </div>
    </div>
  );
}

function useSame({ from, to }: Period): Period {
  return useMemo(() => ({ from, to }), [from, to]);
}

/** Brings a train into the window once, when it is selected. */
function useRevealing(thread: Thread | undefined) {
  const revealed = useRef<string>(undefined);
  useEffect(() => {
    if (revealed.current === thread?.run) return;
    revealed.current = thread?.run;
    if (thread && !overlaps(extentOf(thread), currentWindow())) reveal(extentOf(thread));
  }, [thread]);
}
