import { Badge } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconHourglass, IconQuestionMark, IconX } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { CommandState } from './command';

const UNDER_WAY = { color: 'var(--dc-choice)', Icon: IconHourglass };
const ENDS: Partial<Record<CommandState, typeof UNDER_WAY>> = {
  EXECUTED: { color: 'var(--dc-quiet)', Icon: IconCheck },
  REFUSED: { color: 'var(--dc-red)', Icon: IconX },
  FAILED: { color: 'var(--dc-red)', Icon: IconAlertTriangle },
  OUTCOME_UNKNOWN: { color: 'var(--dc-unknown)', Icon: IconQuestionMark },
};

export function StateBadge({ state }: { state: CommandState }) {
  const { t } = useTranslation('terms');
  const { color, Icon } = ENDS[state] ?? UNDER_WAY;
  return (
    <Badge variant="outline" radius="sm" tt="none" px={6} flex="none" color={color} leftSection={<Icon size={12} />}>
      {t(`progress.${state}`)}
    </Badge>
  );
}
