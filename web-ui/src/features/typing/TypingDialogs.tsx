import { useTranslation } from 'react-i18next';
import { Dialog } from '../../shell/Dialog';
import { WhileLive } from '../../shell/streamLoss';
import { stationName, useWorkplace } from '../../shell/workplace';
import { ExpectedTrains } from './ExpectedTrains';
import { TimeForm } from './TimeForm';
import { focusFirstTrain, openList, useTyping } from './typing';

const focusInDialog = () => focusFirstTrain(document.querySelector('[role=dialog]'));

/** A station's list as its menu opens it. The form takes the list's place while it is open. */
export function TypingDialogs() {
  const { t } = useTranslation('typing');
  const workplace = useWorkplace();
  const { station, form } = useTyping();
  if (form) return <TimeForm form={form} />;
  return (
    station && (
      <Dialog title={`${t('title')} · ${stationName(workplace, station)}`} size="lg" close={() => openList(undefined)}>
        <WhileLive>
          <ExpectedTrains station={station} whenListed={focusInDialog} />
        </WhileLive>
      </Dialog>
    )
  );
}
