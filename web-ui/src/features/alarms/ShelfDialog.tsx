import { Button, Group, Modal, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { stationName } from '../commands/command';
import { type Alarm, useAlarmsPath } from './alarm';
import { useDialogs } from './dialogs';

const MINUTES = [15, 30, 60, 120, 240, 720];
const LONGEST_CRITICAL = 60;

const close = () => useDialogs.setState({ shelving: undefined });

export function ShelfDialog() {
  const { t } = useTranslation('alarms');
  const alarm = useDialogs((dialogs) => dialogs.shelving);
  return (
    <Modal
      opened={alarm !== undefined}
      onClose={close}
      centered
      title={t('action.shelve')}
      closeButtonProps={{ 'aria-label': t('shell:close') }}
      overlayProps={{ backgroundOpacity: 0.25 }}
    >
      {alarm && <Shelving alarm={alarm} />}
    </Modal>
  );
}

function Shelving({ alarm }: { alarm: Alarm }) {
  const { t } = useTranslation('alarms');
  const say = usePhrase();
  const workplace = useWorkplace();
  const path = useAlarmsPath();
  const [minutes, setMinutes] = useInputState('60');
  const [reason, setReason] = useInputState('');
  const shelving = useMutation({
    mutationFn: () => api.put(`${path}/${alarm.id}/shelf`, { minutes: Number(minutes), reason }),
    onSuccess: close,
  });
  const choices = MINUTES.filter((time) => alarm.priority !== 'CRITICAL' || time <= LONGEST_CRITICAL).map((time) => ({
    value: String(time),
    label: time < 60 ? t('minutes', { minutes: time }) : t('hours', { hours: time / 60 }),
  }));
  return (
    <form
      data-shelving
      onSubmit={(event) => {
        event.preventDefault();
        shelving.mutate();
      }}
    >
      <Stack gap="sm">
        <Text fw={650}>
          {alarm.object && `${stationName(workplace, alarm.object)} · `}
          {say(alarm.text)}
        </Text>
        <Text size="sm">{t('shelf.meaning')}</Text>
        <TextInput
          name="reason"
          data-autofocus
          withAsterisk
          maxLength={200}
          autoComplete="off"
          label={t('shelf.reason')}
          value={reason}
          onChange={setReason}
        />
        <NativeSelect name="minutes" label={t('shelf.time')} data={choices} value={minutes} onChange={setMinutes} />
        <Failure error={shelving.error} />
        <Group justify="end">
          <Button variant="default" onClick={close}>
            {t('shell:cancel')}
          </Button>
          <Button type="submit" disabled={!reason.trim()} loading={shelving.isPending}>
            {t('shelf.submit')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
