import { useTranslation } from 'react-i18next';
import { Dialog } from '../../../shell/Dialog';
import { MarkForm } from '../annotations/MarkForm';
import { type Dialog as Opened, openDialog, useDialog } from './openDialog';
import { TimesForm } from './TimesForm';
import { TrainForm } from './TrainForm';

function titleOf(dialog: Opened): string {
  if (dialog.type === 'mark') return `mark.kind.${dialog.mark.subject.kind}`;
  return dialog.type === 'train' ? `train.${dialog.action}` : 'card.correct';
}

/** The one dialog that is open, whether from the graph or from the mimic. */
export function Dialogs() {
  const { t } = useTranslation('graph');
  const { dialog, opening } = useDialog();
  return (
    dialog && (
      <Dialog close={() => openDialog(undefined)} size={540} title={t(titleOf(dialog))}>
        {dialog.type === 'mark' && <MarkForm key={opening} {...dialog} />}
        {dialog.type === 'times' && <TimesForm key={opening} {...dialog} />}
        {dialog.type === 'train' && <TrainForm key={opening} {...dialog} />}
      </Dialog>
    )
  );
}
