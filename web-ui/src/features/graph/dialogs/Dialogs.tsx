import { Modal } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { MarkForm } from '../annotations/MarkForm';
import { type Dialog, openDialog, useDialog } from './opening';
import { TimesForm } from './TimesForm';
import { TrainForm } from './TrainForm';

function titleOf(dialog: Dialog): string {
  if (dialog.type === 'mark') return `mark.kind.${dialog.mark.subject.kind}`;
  return dialog.type === 'train' ? `train.${dialog.action}` : 'card.correct';
}

/** The one dialog that is open, whether from the graph or from the mimic. */
export function Dialogs() {
  const { t } = useTranslation('graph');
  const dialog = useDialog((state) => state.dialog);
  return (
    <Modal
      opened={dialog !== undefined}
      onClose={() => openDialog(undefined)}
      centered
      size={540}
      title={dialog && t(titleOf(dialog))}
      closeButtonProps={{ 'aria-label': t('shell:close') }}
      overlayProps={{ backgroundOpacity: 0.25 }}
      transitionProps={{ duration: 0 }}
    >
      {dialog?.type === 'mark' && <MarkForm {...dialog} />}
      {dialog?.type === 'times' && <TimesForm {...dialog} />}
      {dialog?.type === 'train' && <TrainForm {...dialog} />}
    </Modal>
  );
}
