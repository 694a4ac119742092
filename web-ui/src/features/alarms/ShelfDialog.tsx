import { NativeSelect, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { usePhrase } from '../../i18n/phrase';
import { FormDialog, ReasonInput } from '../../shell/FormDialog';
import { stationName, useWorkplace } from '../../shell/workplace';
import { type Alarm, useAreaOfAlarm } from './alarm';
import { useDialogs } from './dialogs';

const MINUTES = [15, 30, 60, 120, 240, 720];
const LONGEST_CRITICAL = 60;

const close = () => useDialogs.setState({ shelving: undefined });

export function ShelfDialog() {
  const alarm = useDialogs((dialogs) => dialogs.shelving);
  return alarm && <Shelving alarm={alarm} />;
}

function Shelving({ alarm }: { alarm: Alarm }) {
  const { t } = useTranslation('alarms');
  const say = usePhrase();
  const workplace = useWorkplace();
  const path = { id: useAreaOfAlarm()(alarm).id, alarm: alarm.id };
  const [minutes, setMinutes] = useInputState('60');
  const [reason, setReason] = useInputState('');
  const shelving = useMutation({
    mutationFn: () => api.put('/areas/{id}/alarms/{alarm}/shelf', { path, body: { minutes: Number(minutes), reason } }),
    onSuccess: close,
  });
  const choices = MINUTES.filter((time) => alarm.priority !== 'CRITICAL' || time <= LONGEST_CRITICAL).map((time) => ({
    value: String(time),
    label: time < 60 ? t('minutes', { minutes: time }) : t('hours', { hours: time / 60 }),
  }));
  return (
    <FormDialog
      data-shelving
      title={t('action.shelve')}
      action={t('shelf.submit')}
      ready={reason.trim() !== ''}
      submit={shelving.mutate}
      request={shelving}
      close={close}
    >
      <Text fw={650}>
        {alarm.object && `${stationName(workplace, alarm.object)} · `}
        {say(alarm.text)}
      </Text>
      <Text size="sm">{t('shelf.meaning')}</Text>
      <ReasonInput label={t('shelf.reason')} value={reason} onChange={setReason} />
      <NativeSelect name="minutes" label={t('shelf.time')} data={choices} value={minutes} onChange={setMinutes} />
    </FormDialog>
  );
}
