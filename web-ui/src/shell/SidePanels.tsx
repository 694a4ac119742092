import { UnstyledButton } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Screen } from './feature';
import { Pane } from './Pane';

/** Whether the side panels are folded away, kept across reloads. */
export function useSideFolded() {
  return useLocalStorage({ key: 'side.folded', defaultValue: false, getInitialValueInEffect: false });
}

function SidePanel({ screen }: { screen: Screen }) {
  const { useNeeded = () => true } = screen;
  return useNeeded() && <Pane screens={[screen]} />;
}

/** The panels beside the mimic, and the strip at the window's edge that folds them all away. */
export function SidePanels({ screens }: { screens: Screen[] }) {
  const { t } = useTranslation();
  const [folded, fold] = useSideFolded();
  const label = t(folded ? 'side.unfold' : 'side.fold');
  return (
    <>
      {!folded && (
        <aside className="pane side panels">
          {screens.map((screen) => (
            <SidePanel key={screen.id} screen={screen} />
          ))}
        </aside>
      )}
      <UnstyledButton
        className="side-strip"
        aria-label={label}
        title={label}
        aria-expanded={!folded}
        data-fold-side
        onClick={() => fold(!folded)}
      >
        {folded ? <IconChevronLeft size={12} /> : <IconChevronRight size={12} />}
      </UnstyledButton>
    </>
  );
}
