import { useMemo } from 'react';
import { useWorkplace } from '../../../shell/workplace';
import { useNow, useTopic } from '../../../stream/live';
import type { LayerProps } from '../layer';
import { left } from '../model/threads';
import { polyline, strokesOf, type Xy } from '../scale/sheet';
import { holds } from '../scale/time';
import { blocksOf, heightsOnWay } from '../scale/trainPosition';
import { useViewing } from '../viewSettings';

/** Extends each running train's thread from its last recorded time to the section that its head is in now. */
export function RunningTrains({ sheet, threads }: LayerProps) {
  const { line } = useWorkplace();
  const blocks = useMemo(() => blocksOf(line), [line]);
  const trains = useTopic('train');
  const now = useNow();
  const hidden = useViewing((viewing) => viewing.hidden.includes('actual'));
  if (hidden || now === undefined || !holds(sheet, now)) return null;
  const byRun = new Map(threads.map((thread) => [thread.run, thread]));
  return trains.map(({ run, sections: [head], uncertain }) => {
    const thread = byRun.get(run);
    const last = thread?.actual.at(-1);
    if (!thread || !last || !head) return null;
    const standing = last.departure === undefined ? strokesOf(sheet, [last])[0]?.[0]?.lane : undefined;
    const [from, to] =
      standing === undefined ? (heightsOnWay(sheet, last, head, blocks.get(head)) ?? []) : [standing, standing];
    if (from === undefined || to === undefined) return null;
    const tip: Xy = [sheet.x(Math.max(now, left(last))), to];
    return (
      <g key={run} data-category={thread.category} data-running={thread.number}>
        <path className="thread" d={polyline([[sheet.x(left(last)), from], tip])} />
        <circle className={uncertain ? 'estimated' : 'tip'} cx={tip[0]} cy={tip[1]} r={3.2} />
      </g>
    );
  });
}
