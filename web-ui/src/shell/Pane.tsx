import { ActionIcon, UnstyledButton } from '@mantine/core';
import { useLocalStorage, useMediaQuery } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp, IconExternalLink } from '@tabler/icons-react';
import { type CSSProperties, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { href } from './address';
import type { Screen } from './feature';
import { IconButton } from './IconButton';
import { ScreenBody } from './ScreenBody';
import { useWorkplace } from './workplace';

/** `theme.css` has the same height. */
const LOW = '(height < 850px)';

export function OpenAlone({ screen, argument }: { screen: Screen; argument?: string }) {
  const { t } = useTranslation();
  const address = href({ area: useWorkplace().area.id, alone: true, screen: screen.id, argument });
  const label = t('alone', { title: t(screen.title) });
  return (
    <ActionIcon
      component="a"
      href={address}
      target="_blank"
      variant="subtle"
      color="gray"
      aria-label={label}
      title={label}
    >
      <IconExternalLink size={15} />
    </ActionIcon>
  );
}

/** A titled panel that folds away. Several screens share it as tabs. */
export function Pane({ screens, className = '', height }: { screens: Screen[]; className?: string; height?: string }) {
  const { t } = useTranslation();
  const [chosen, choose] = useState<string>();
  const [folded, fold] = useLocalStorage({
    key: `folded.${screens[0]?.id ?? ''}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const screen = screens.find(({ id }) => id === chosen) ?? screens[0];
  if (!screen) return null;
  return (
    <section
      className={`pane ${className}`}
      style={folded ? { flex: 'none' } : ({ height, '--share': screen.share } as CSSProperties)}
      aria-label={t(screen.title)}
      data-pane={screen.id}
      data-folded={folded || undefined}
    >
      <div className="bar pane-bar">
        {screens.map((tab) => (
          <UnstyledButton
            key={tab.id}
            className="tab"
            aria-current={(screens.length > 1 && tab === screen) || undefined}
            onClick={() => choose(tab.id)}
          >
            {t(tab.title)}
          </UnstyledButton>
        ))}
        <span style={{ flex: 1 }} />
        <OpenAlone screen={screen} />
        <IconButton label={t(folded ? 'unfold' : 'fold')} aria-expanded={!folded} onClick={() => fold(!folded)}>
          {folded ? <IconChevronUp size={15} /> : <IconChevronDown size={15} />}
        </IconButton>
      </div>
      {!folded && <ScreenBody key={screen.id} screen={screen} />}
    </section>
  );
}

/** The pane below the mimic. Its upper edge is dragged, or moved with the arrow keys. */
export function Dock({ screens }: { screens: Screen[] }) {
  const { t } = useTranslation();
  const [chosen, setPercent] = useLocalStorage<number | undefined>({
    key: 'dock.percent',
    getInitialValueInEffect: false,
  });
  const low = useMediaQuery(LOW, undefined, { getInitialValueInEffect: false });
  const percent = chosen ?? (low ? 26 : 30);
  const resize = (wanted: number) => setPercent(Math.max(14, Math.min(75, wanted)));
  if (screens.length === 0) return null;
  return (
    <>
      <div
        className="grip"
        role="separator"
        tabIndex={0}
        aria-label={t('resize')}
        aria-valuenow={Math.round(percent)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => {
          if (event.currentTarget.hasPointerCapture(event.pointerId)) resize(100 - (100 * event.clientY) / innerHeight);
        }}
        onKeyDown={({ key }) => resize(percent + (key === 'ArrowUp' ? 2 : 0) - (key === 'ArrowDown' ? 2 : 0))}
      />
      <Pane screens={screens} className="dock" height={`${percent}vh`} />
    </>
  );
}
