import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { useTopic } from '../../stream/live';
import type { Scene } from '../mimic/geometry/scene';
import type { SignalShape } from '../mimic/geometry/signals';
import { moveTo } from '../mimic/objects/Operable';
import { HeldGlyph } from '../mimic/symbols/glyphs';
import { type HeldSignal, heldText, useGiveBack } from './held';

/** A mark ahead of each signal that is out of automatic routing. A click on it gives the signal back. */
export function HeldMarks({ scene }: { scene: Scene }) {
  return useTopic('held-signal').flatMap((hold) =>
    scene.signals
      .filter(({ signal }) => signal.id === hold.signal)
      .map((shape) => <Mark key={hold.signal} hold={hold} shape={shape} />),
  );
}

function Mark({ hold, shape: { way, box } }: { hold: HeldSignal; shape: SignalShape }) {
  const { t } = useTranslation('routing');
  const say = usePhrase();
  const giveBack = useGiveBack(hold.signal);
  // The place nearest to the signal is kept for a padlock.
  const ahead = useTopic('reminder').some(({ object }) => object === hold.signal) ? 17 : 9;
  const x = way > 0 ? box.right + ahead : box.left - ahead;
  return (
    <g
      transform={moveTo({ x, y: (box.top + box.bottom) / 2 })}
      role="img"
      cursor={giveBack && 'pointer'}
      data-held-signal={hold.signal}
      onClick={giveBack && (({ detail }) => detail < 2 && giveBack())}
    >
      <title>{[say(heldText(hold)), giveBack && t('clickMark')].filter(Boolean).join('\n')}</title>
      <g className="glyph">
        <HeldGlyph />
      </g>
    </g>
  );
}
