import { Group, Stack, Text } from '@mantine/core';
import { IconCheck, IconPoint, IconX } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { stationName, useWorkplace } from '../../shell/workplace';
import { orderText } from '../commands/command';
import { WrongTrack } from '../commands/WrongTrack';
import type { Survey } from './draft';

export function Steps({ steps }: { steps: Omit<Survey['steps'][number], 'wrongTrack'>[] }) {
  const { t } = useTranslation('through');
  const say = usePhrase();
  const workplace = useWorkplace();
  return (
    <Stack gap={1} role="list">
      {steps.map(({ order, done, obstacle }) => {
        const Icon = obstacle ? IconX : done ? IconCheck : IconPoint;
        const state = obstacle ? 'hindered' : done ? 'done' : 'ahead';
        return (
          <Group
            key={`${order.type} ${order.object}`}
            gap={6}
            wrap="nowrap"
            align="start"
            role="listitem"
            data-step={`${order.type} ${order.object}`}
            data-state={state}
          >
            <Icon
              size={15}
              style={{ flex: 'none', marginTop: 2 }}
              color={obstacle ? 'var(--dc-red)' : undefined}
              aria-label={t(`step.${state}`)}
            />
            <Text fz={13}>
              <b>{stationName(workplace, order.object)}</b> · {orderText(t, order)}
              <WrongTrack object={order.object} />
              {obstacle && <b style={{ color: 'var(--dc-red)' }}> · {say(obstacle)}</b>}
            </Text>
          </Group>
        );
      })}
    </Stack>
  );
}
