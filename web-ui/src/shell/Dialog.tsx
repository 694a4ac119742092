import { Modal, type ModalProps } from '@mantine/core';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';

/** Where the keyboard last was on the page itself. A menu that opens a dialog is gone when the dialog closes. */
let origin: HTMLElement | SVGElement | undefined;
addEventListener('focusin', ({ target }) => {
  const focusable = target instanceof HTMLElement || target instanceof SVGElement;
  if (focusable && !target.closest('[role=menu], [role=dialog]')) origin = target;
});

export interface DialogProps extends Pick<ModalProps, 'title' | 'size' | 'padding' | 'children'> {
  close: () => void;
}

/** A window over the page, open for as long as it is rendered. The line stays visible behind it. */
export function Dialog({ close, ...modal }: DialogProps) {
  const { t } = useTranslation();
  useEffect(() => () => origin?.focus({ preventScroll: true }), []);
  return (
    <Modal
      opened
      centered
      onClose={close}
      closeButtonProps={{ 'aria-label': t('close') }}
      overlayProps={{ backgroundOpacity: 0.25 }}
      styles={{ title: { fontWeight: 650 } }}
      {...modal}
    />
  );
}
