import { Modal, type ModalProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFocusReturn } from './useFocusReturn';

export interface DialogProps extends Pick<ModalProps, 'title' | 'size' | 'padding' | 'children'> {
  close: () => void;
}

/** A window over the page, open for as long as it is rendered. The line stays visible behind it. */
export function Dialog({ close, ...modal }: DialogProps) {
  const { t } = useTranslation();
  useFocusReturn();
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
