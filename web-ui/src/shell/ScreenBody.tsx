import { Contained } from './Contained';
import type { Screen } from './feature';
import { StaleMark, WhileLive } from './unknown';

/** A screen in its scrolling area, treated as it declares when the stream is lost. */
export function ScreenBody({ screen, argument }: { screen: Screen; argument?: string }) {
  const { component: Component, withoutStream = 'hidden' } = screen;
  const content = (
    <Contained>
      <Component argument={argument} />
    </Contained>
  );
  return (
    <div className="pane screen">
      <div className="fill">{withoutStream === 'hidden' ? <WhileLive>{content}</WhileLive> : content}</div>
      {withoutStream === 'stale' && <StaleMark />}
    </div>
  );
}
