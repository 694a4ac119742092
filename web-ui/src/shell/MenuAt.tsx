import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  /** Window coordinates. */
  at: { x: number; y: number };
  label: string;
  close: () => void;
  /** A `Menu.Dropdown`. */
  children: ReactNode;
}

/** A menu that stands open where somebody has pointed. Its owner gives the focus back. */
export function MenuAt({ at, label, close, children }: Props) {
  return (
    <Menu
      opened
      onClose={close}
      position="bottom-start"
      shadow="md"
      offset={6}
      returnFocus={false}
      withInitialFocusPlaceholder={false}
      middlewares={{ flip: true, shift: { crossAxis: true } }}
      transitionProps={{ duration: 0 }}
    >
      <Menu.Target>
        <span role="button" aria-label={label} style={{ position: 'fixed', left: at.x, top: at.y }} />
      </Menu.Target>
      {children}
    </Menu>
  );
}
