import { Button, Group, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import { kindOf, nameOf, stationPath } from '../../api/line';
import { Failure } from '../../shell/Failure';
import { FormDialog, ReasonInput } from '../../shell/FormDialog';
import { UnknownNote } from '../../shell/streamLoss';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { lift, openLocks, useLocking } from './reminder';

const close = () => openLocks(undefined);

/** An object's locks. Lifting one is done only here, with its note in front of the person. */
export function LockDialog() {
  const { object } = useLocking();
  return object && <Locks object={object} />;
}

function Locks({ object }: { object: string }) {
  const { t } = useTranslation('reminders');
  const workplace = useWorkplace();
  const [note, setNote] = useInputState('');
  const standing = useTopic('reminder').filter((reminder) => reminder.object === object);
  const placing = useCreation(
    (id) => api.post('/stations/{id}/reminders', { path: stationPath(object), body: { id, object, note } }),
    close,
  );
  const lifting = useMutation({ mutationFn: lift, onSuccess: close });
  return (
    <FormDialog
      data-lock-form
      title={t('one')}
      action={t(standing.length > 0 ? 'another' : 'place')}
      ready={note.trim() !== ''}
      submit={placing.mutate}
      request={placing}
      close={close}
    >
      <Text size="lg" fw={650}>
        {stationName(workplace, object)} · {t(`terms:kind.${kindOf(object)}`)} {nameOf(object)}
      </Text>
      <Text size="sm">{t(`effect.${kindOf(object)}`)}</Text>
      <UnknownNote />
      {standing.map((reminder) => (
        <Group key={reminder.id} wrap="nowrap" justify="space-between">
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            <b>{reminder.author.login}:</b> {reminder.note}
          </Text>
          <Button size="xs" flex="none" variant="default" data-lift onClick={() => lifting.mutate(reminder)}>
            {t('lift')}
          </Button>
        </Group>
      ))}
      <Failure error={lifting.error} />
      <ReasonInput name="note" label={t('note')} value={note} onChange={setNote} />
    </FormDialog>
  );
}
