import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Area } from '../api/line';
import { followAreas, useAreaStreams } from '../stream/areaStreams';
import { AreaContext, type AreaStream } from '../stream/live';
import { ViewStore } from '../stream/store';
import { href, useAddress } from './address';
import { useWorkplace, WorkplaceContext } from './workplace';

const NOT_YET_FOLLOWED: AreaStream = { views: new ViewStore(), status: 'connecting' };

/** The areas off the screen in which the account has stations of its own. */
function useOtherAreas(): Area[] {
  const { line, areas, session } = useWorkplace();
  return useMemo(
    () =>
      line.areas.filter((area) => !areas.includes(area) && area.stations.some((id) => session.stations.includes(id))),
    [line, areas, session.stations],
  );
}

/** Follows the workplace's areas and those other ones for as long as the component lives. */
export function useWorkplaceStreams(): void {
  const { areas } = useWorkplace();
  const others = useOtherAreas();
  useStayingWithOwnShift();
  useEffect(() => followAreas(areas, others), [areas, others]);
  useEffect(() => () => followAreas([], []), []);
}

/** When areas are split, a dispatcher's window goes with the one whose shift they hold. */
function useStayingWithOwnShift(): void {
  const { area, areas, session } = useWorkplace();
  const address = useAddress();
  const last = useRef({ id: area.id, areas });
  useEffect(() => {
    const before = last.current;
    last.current = { id: area.id, areas };
    const held = ({ id }: Area) => useAreaStreams.getState()[id]?.views.get('shift', id)?.holder === session.login;
    const own = before.id === area.id && !areas.some(held) ? before.areas.find(held) : undefined;
    if (own) location.hash = href({ area: own.id, alone: address.alone, screen: address.screen });
  }, [area.id, areas, session.login, address]);
}

/** The followed areas whose stream is lost. */
export function useLostAreas(): Area[] {
  const streams = useAreaStreams();
  return useWorkplace().line.areas.filter(({ id }) => streams[id]?.status === 'lost');
}

/** Within it the hooks give this one area and its views. It must be an area that the window follows. */
export function InArea({ area, children }: { area: Area; children: ReactNode }) {
  const whole = useWorkplace();
  const workplace = useMemo(() => ({ ...whole, area, areas: [area] }), [whole, area]);
  const stream = useAreaStreams((streams) => streams[area.id]) ?? NOT_YET_FOLLOWED;
  return (
    <WorkplaceContext value={workplace}>
      <AreaContext value={stream}>{children}</AreaContext>
    </WorkplaceContext>
  );
}

function InAreas({ areas, children }: { areas: readonly Area[]; children: ReactNode }) {
  return areas.map((area) => (
    <InArea key={area.id} area={area}>
      {children}
    </InArea>
  ));
}

/** Renders its children once for each of the areas on the screen, for what joined areas still keep apart. */
export function InEachArea({ children }: { children: ReactNode }) {
  return <InAreas areas={useWorkplace().areas}>{children}</InAreas>;
}

/** Renders its children once for each area off the screen in which the account has stations of its own. */
export function InOtherAreas({ children }: { children: ReactNode }) {
  return <InAreas areas={useOtherAreas()}>{children}</InAreas>;
}
