import { ErrorBoundary } from './ErrorBoundary';
import type { Screen } from './feature';
import { StaleMark, WhileLive } from './streamLoss';

/** A screen in its scrolling area, treated as it declares when the stream is lost. */
export function ScreenBody({ screen, argument }: { screen: Screen; argument?: string }) {
  const { component: Component, withoutStream = 'hidden' } = screen;
  const content = (
    <ErrorBoundary>
      <Component argument={argument} />
    </ErrorBoundary>
  );
  return (
    <div className="pane screen">
      <div className="fill">{withoutStream === 'hidden' ? <WhileLive>{content}</WhileLive> : content}</div>
      {withoutStream === 'stale' && <StaleMark />}
    </div>
  );
}
