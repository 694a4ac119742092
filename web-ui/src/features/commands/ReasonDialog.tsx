import { Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { FormDialog, ReasonInput } from '../../shell/FormDialog';
import { stationName, useWorkplace } from '../../shell/workplace';
import { type Order, orderText, useOption } from './command';
import { send, useSent } from './sending';
import { WrongTrack } from './WrongTrack';

const drop = () => useSent.setState({ draft: undefined });

/** The first person's step of a responsible command. */
export function ReasonDialog() {
  const draft = useSent((sent) => sent.draft);
  return draft && <Request order={draft} />;
}

function Request({ order }: { order: Order }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const [reason, setReason] = useInputState('');
  const say = usePhrase();
  const { obstacle, wrongTrack } = useOption(order) ?? {};
  return (
    <FormDialog
      data-responsible-request
      title={t('responsible.title')}
      action={t('responsible.request')}
      ready={reason.trim() !== '' && !obstacle}
      submit={() => void send(order, reason.trim())}
      close={drop}
    >
      <Text size="lg" fw={650}>
        {stationName(workplace, order.object)} · {orderText(t, order)}
        <WrongTrack object={order.object} said={wrongTrack} />
      </Text>
      {obstacle && (
        <Text fw={650} c="var(--dc-red)" role="alert" data-obstacle={obstacle.code}>
          {say(obstacle)}
        </Text>
      )}
      <Text size="sm">{t('responsible.warning', { seconds: workplace.line.confirmationSeconds })}</Text>
      <ReasonInput label={t('responsible.reason')} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
