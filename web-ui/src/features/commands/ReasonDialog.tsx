import { Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { FormDialog, ReasonInput } from '../../shell/FormDialog';
import { stationName, useWorkplace } from '../../shell/workplace';
import { type Order, orderText } from './command';
import { send, useGiving } from './giving';

const drop = () => useGiving.setState({ draft: undefined });

/** The first person's step of a responsible command. */
export function ReasonDialog() {
  const draft = useGiving((giving) => giving.draft);
  return draft && <Request order={draft} />;
}

function Request({ order }: { order: Order }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const [reason, setReason] = useInputState('');
  return (
    <FormDialog
      data-responsible-request
      title={t('responsible.title')}
      action={t('responsible.request')}
      ready={reason.trim() !== ''}
      submit={() => void send(order, reason.trim())}
      close={drop}
    >
      <Text size="lg" fw={650}>
        {stationName(workplace, order.object)} · {orderText(t, order)}
      </Text>
      <Text size="sm">{t('responsible.warning', { seconds: workplace.line.confirmationSeconds })}</Text>
      <ReasonInput label={t('responsible.reason')} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
