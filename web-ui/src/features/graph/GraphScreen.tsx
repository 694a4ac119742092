import './graph.css';
import { useEffect, useMemo, useRef } from 'react';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { Chart } from './Chart';
import { extentOf, type Thread } from './model/threads';
import { useThreads } from './model/useThreads';
import { corridorsIn } from './scale/rows';
import { overlaps, toDraw } from './scale/time';
import { useSelection } from './selection';
import { Toolbar } from './Toolbar';
import { TrainCard } from './TrainCard';
import { currentWindow, reveal, useViewing, windowOf } from './viewing';

export function GraphScreen() {
  const now = useNow();
  return now === undefined ? null : <Graph now={now} />;
}

function Graph({ now }: { now: number }) {
  const { line, area } = useWorkplace();
  const { scope, span, from } = useViewing();
  const window = windowOf({ span, from }, now);
  const { threads, error, loading } = useThreads(toDraw(window));
  const corridors = useMemo(() => {
    const chosen = line.corridors.filter(({ id }) => scope === 'line' || scope === `corridor:${id}`);
    return chosen.length > 0 ? chosen : corridorsIn(line, area);
  }, [line, area, scope]);
  const run = useSelection((selection) => selection.run);
  const selected = threads.find((thread) => thread.run === run);
  useRevealing(selected);
  return (
    <div className="pane graph">
      <Toolbar window={window} corridors={corridors} threads={threads} loading={loading && !error} />
      <Failure error={error} />
      <div className="graph-body">
        <Chart window={window} now={now} corridors={corridors} threads={threads} />
        {run !== undefined && <TrainCard run={run} thread={selected} drawn={toDraw(window)} />}
      </div>
    </div>
  );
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
