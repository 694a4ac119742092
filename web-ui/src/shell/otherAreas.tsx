import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import { follow } from '../stream/connection';
import { openStream, OtherAreaContext, type StreamState } from '../stream/live';
import { ViewStore } from '../stream/store';
import { useWorkplace, WorkplaceContext } from './workplace';

type Status = StreamState['status'];

const useStreams = create<Record<string, { views: ViewStore; status: Status } | undefined>>(() => ({}));

/** Follows, beside the area on the screen, each other area in which the account has stations of its own. */
export function useOtherAreaStreams(): void {
  const { line, area, session } = useWorkplace();
  useEffect(() => {
    const stops = line.areas
      .filter(({ id, stations }) => id !== area.id && stations.some((station) => session.stations.includes(station)))
      .map(({ id }) => {
        const views = new ViewStore();
        const set = (status: Status) => {
          if (useStreams.getState()[id]?.status !== status) useStreams.setState({ [id]: { views, status } });
        };
        set('connecting');
        return follow(() => openStream(id), views, {
          heard: () => set('live'),
          lost: () => set('lost'),
        });
      });
    return () => {
      stops.forEach((stop) => stop());
      useStreams.setState({}, true);
    };
  }, [line, area.id, session.stations]);
}

/** The names of those other areas whose stream is lost. */
export function useLostAreas(): string[] {
  const streams = useStreams();
  return useWorkplace().line.areas.flatMap(({ id, name }) => (streams[id]?.status === 'lost' ? name : []));
}

/** Renders its children once for each of those other areas, where the hooks give that area and its views. */
export function InOtherAreas({ children }: { children: ReactNode }) {
  const workplace = useWorkplace();
  const streams = useStreams();
  return workplace.line.areas.map(
    (area) =>
      streams[area.id] &&
      area.id !== workplace.area.id && (
        <WorkplaceContext key={area.id} value={{ ...workplace, area }}>
          <OtherAreaContext value={streams[area.id]}>{children}</OtherAreaContext>
        </WorkplaceContext>
      ),
  );
}
