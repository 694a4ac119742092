import { Button, Group, Paper, Progress, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { MouseEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { stationOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useNow, useTopic } from '../../stream/live';
import { type Command, orderText, useOption } from './command';
import { useSent } from './sending';
import { WrongTrack } from './WrongTrack';

/** Responsible commands that await their second person. Everybody in the area sees them, on every page. */
export function Confirmations() {
  const waiting = useTopic('command').filter(({ state }) => state === 'PREPARING' || state === 'AWAITING_CONFIRMATION');
  return (
    <Stack pos="fixed" right={8} bottom={8} w={304} gap="xs" style={{ zIndex: 150 }}>
      {waiting.map((command) => (
        <Confirmation key={command.id} command={command} />
      ))}
    </Stack>
  );
}

function Confirmation({ command }: { command: Command }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const { session, line, stations } = workplace;
  const { id, order, author, reason, state, until } = command;
  const now = useNow(250);
  const option = useOption(order);
  const step = useMutation({
    mutationFn: (confirming: boolean) =>
      confirming
        ? api.post('/commands/{id}/confirmation', { path: { id }, body: order })
        : api.delete('/commands/{id}', { path: { id } }),
    onMutate: () => useSent.setState({ last: { id, order, recorded: true }, notice: undefined }),
  });
  // The second half of a double click may land on a card that has just moved under the pointer.
  const confirm = ({ detail }: MouseEvent) => {
    if (detail < 2) step.mutate(true);
  };
  const station = stations.get(stationOf(order.object));
  const own = author.login === session.login;
  const second = !own && session.role !== 'DUTY' && station !== undefined && mayCommand(session, station);
  const awaited = state === 'AWAITING_CONFIRMATION';
  const left = Math.min(line.confirmationSeconds, Math.max(0, (Date.parse(until) - (now ?? Infinity)) / 1000));
  return (
    <Paper
      p="sm"
      shadow="xl"
      bd="2px solid var(--dc-yellow)"
      role="alertdialog"
      aria-label={t('responsible.title')}
      data-responsible={id}
      data-state={state}
    >
      <Stack gap={6}>
        <Group justify="space-between">
          <Text size="xs" fw={700} tt="uppercase" c="var(--dc-caution)">
            {t('responsible.title')}
          </Text>
          <Text fw={700} className="figures" role="timer" data-countdown>
            {awaited && t('responsible.left', { seconds: Math.ceil(left) })}
          </Text>
        </Group>
        <Progress
          color="var(--dc-yellow)"
          value={awaited ? (100 * left) / line.confirmationSeconds : 100}
          striped={!awaited}
          aria-hidden
        />
        <Text fw={650}>
          {stationName(workplace, order.object)} · {orderText(t, order)}
          <WrongTrack object={order.object} said={option?.wrongTrack ?? command.wrongTrack} />
        </Text>
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {author.login}: {reason}
        </Text>
        <Text size="sm" c="dimmed">
          {t(awaited ? `responsible.${second ? 'yours' : 'waiting'}` : 'responsible.preparing')}
        </Text>
        <Failure error={step.error} />
        <Group justify="end" gap="xs">
          {(own || second) && (
            <Button
              size="xs"
              variant="default"
              disabled={step.isPending}
              onClick={() => step.mutate(false)}
              data-withdraw
            >
              {t(own ? 'responsible.withdraw' : 'responsible.decline')}
            </Button>
          )}
          {second && (
            <Button size="xs" disabled={!awaited || step.isPending} onClick={confirm} data-confirm>
              {t('responsible.confirm')}
            </Button>
          )}
        </Group>
      </Stack>
    </Paper>
  );
}
