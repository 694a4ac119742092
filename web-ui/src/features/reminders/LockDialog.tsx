import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { kindOf, nameOf } from '../../api/line';
import { uuid } from '../../api/uuid';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { stationName } from '../commands/command';
import { atStation } from '../commands/verb';
import { lift, openLocks, useLocking } from './reminder';

const close = () => openLocks(undefined);

/** An object's locks. Lifting one is done only here, with its note in front of the person. */
export function LockDialog() {
  const { t } = useTranslation('reminders');
  const { object } = useLocking();
  return (
    <Modal
      opened={object !== undefined}
      onClose={close}
      centered
      title={t('one')}
      closeButtonProps={{ 'aria-label': t('shell:close') }}
      overlayProps={{ backgroundOpacity: 0.25 }}
    >
      {object && <Locks object={object} />}
    </Modal>
  );
}

function Locks({ object }: { object: string }) {
  const { t } = useTranslation('reminders');
  const workplace = useWorkplace();
  const [id] = useState(uuid);
  const [note, setNote] = useInputState('');
  const standing = useTopic('reminder').filter((reminder) => reminder.object === object);
  const change = useMutation({ mutationFn: (request: () => Promise<unknown>) => request(), onSuccess: close });
  return (
    <form
      data-lock-form
      onSubmit={(event) => {
        event.preventDefault();
        change.mutate(() => api.post(atStation(object, 'reminders'), { id, object, note }));
      }}
    >
      <Stack gap="sm">
        <Text size="lg" fw={650}>
          {stationName(workplace, object)} · {t(`terms:kind.${kindOf(object)}`)} {nameOf(object)}
        </Text>
        <Text size="sm">{t(`effect.${kindOf(object)}`)}</Text>
        {standing.map((reminder) => (
          <Group key={reminder.id} wrap="nowrap" justify="space-between">
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              <b>{reminder.author.login}:</b> {reminder.note}
            </Text>
            <Button
              size="xs"
              flex="none"
              variant="default"
              data-lift
              onClick={() => change.mutate(() => lift(reminder))}
            >
              {t('lift')}
            </Button>
          </Group>
        ))}
        <TextInput
          name="note"
          data-autofocus
          withAsterisk
          maxLength={200}
          autoComplete="off"
          label={t('note')}
          value={note}
          onChange={setNote}
        />
        <Failure error={change.error} />
        <Group justify="end">
          <Button variant="default" onClick={close}>
            {t('shell:cancel')}
          </Button>
          <Button type="submit" disabled={!note.trim() || change.isPending}>
            {t(standing.length > 0 ? 'another' : 'place')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
