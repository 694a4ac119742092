import { ErrorBoundary } from './ErrorBoundary';
import type { Screen } from './feature';
import { InArea } from './otherAreas';
import { StaleMark, WhileLive } from './streamLoss';
import { useWorkplace } from './workplace';

/** A screen in its scrolling area, treated as it declares when the stream is lost. */
export function ScreenBody({ screen, argument }: { screen: Screen; argument?: string }) {
  const { component: Component, withoutStream = 'hidden' } = screen;
  const { area, areas } = useWorkplace();
  const single = screen.oneArea && areas.find(({ id }) => id === area.id);
  const body = <Component argument={argument} />;
  const content = <ErrorBoundary>{single ? <InArea area={single}>{body}</InArea> : body}</ErrorBoundary>;
  return (
    <div className="pane screen">
      <div className="fill">{withoutStream === 'hidden' ? <WhileLive>{content}</WhileLive> : content}</div>
      {withoutStream === 'stale' && <StaleMark />}
    </div>
  );
}
