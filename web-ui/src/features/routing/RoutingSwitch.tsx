import { ActionIcon, Group, Switch, Text } from '@mantine/core';
import { IconBulb } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Station } from '../../api/line';
import { mayCommand } from '../../api/session';
import type { Routing } from '../../api/views';
import { failureText } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';

/** It moves when the server says that the mode has changed, and not before. */
export function RoutingSwitch({ station, label }: { station: Station; label?: string }) {
  const { t } = useTranslation('routing');
  const { session } = useWorkplace();
  const routing = useView('routing', station.id);
  const change = useMutation({
    mutationFn: (mode: Routing['mode']) =>
      api.put('/stations/{id}/routing', { path: { id: station.id }, body: { mode } }),
  });
  const advising = routing?.mode === 'ADVISORY';
  const disabled = session.role === 'DUTY' || !mayCommand(session, station);
  if (!routing)
    return (
      <Text fz={13} data-routing-unknown={station.id}>
        {t('unknown', { what: label ?? t('title') })}
      </Text>
    );
  return (
    <>
      <Group gap={6} justify="space-between" wrap="nowrap">
        <Switch
          size="xs"
          label={label ?? t('title')}
          styles={{ label: { fontSize: 13, color: 'var(--dc-text)' } }}
          data-routing={station.id}
          checked={routing.mode === 'AUTOMATIC'}
          disabled={disabled}
          onChange={(event) => change.mutate(event.target.checked ? 'AUTOMATIC' : 'OFF')}
        />
        {(advising || !disabled) && (
          <ActionIcon
            size="xs"
            variant={advising ? 'filled' : 'subtle'}
            color={advising ? undefined : 'gray'}
            title={t('advisory', { station: station.name })}
            aria-label={t('advisory', { station: station.name })}
            aria-pressed={advising}
            data-advisory={station.id}
            disabled={disabled}
            onClick={() => change.mutate(advising ? 'OFF' : 'ADVISORY')}
          >
            <IconBulb size={14} />
          </ActionIcon>
        )}
      </Group>
      {change.error && (
        <Text size="xs" c="var(--dc-red)" role="alert">
          {failureText(t, change.error)}
        </Text>
      )}
    </>
  );
}
