import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { useWorkplace } from '../../shell/workplace';
import { type Order, orderText, stationName } from './command';
import { send, useGiving } from './giving';

const drop = () => useGiving.setState({ draft: undefined });

/** The first person's step of a responsible command. */
export function ReasonDialog() {
  const { t } = useTranslation('commands');
  const draft = useGiving((giving) => giving.draft);
  return (
    <Modal
      opened={draft !== undefined}
      onClose={drop}
      centered
      title={t('responsible.title')}
      closeButtonProps={{ 'aria-label': t('shell:close') }}
      overlayProps={{ backgroundOpacity: 0.25 }}
    >
      {draft && <Request order={draft} />}
    </Modal>
  );
}

function Request({ order }: { order: Order }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const [reason, setReason] = useInputState('');
  return (
    <form
      data-responsible-request
      onSubmit={(event) => {
        event.preventDefault();
        void send(order, reason.trim());
      }}
    >
      <Stack gap="sm">
        <Text size="lg" fw={650}>
          {stationName(workplace, order.object)} · {orderText(t, order)}
        </Text>
        <Text size="sm">{t('responsible.warning', { seconds: workplace.line.confirmationSeconds })}</Text>
        <TextInput
          name="reason"
          data-autofocus
          withAsterisk
          maxLength={200}
          autoComplete="off"
          label={t('responsible.reason')}
          value={reason}
          onChange={setReason}
        />
        <Group justify="end">
          <Button variant="default" onClick={drop}>
            {t('shell:cancel')}
          </Button>
          <Button type="submit" disabled={!reason.trim()}>
            {t('responsible.request')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
