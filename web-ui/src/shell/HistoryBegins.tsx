import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { wallClock } from '../i18n/time';
import { useWorkplace } from './workplace';

/** Says that what lies before a moment has been removed, so that its absence is not taken for a quiet day. */
export function HistoryBegins({ at }: { at: string }) {
  const { t } = useTranslation();
  const { timeZone } = useWorkplace().line;
  return (
    <Text size="sm" px="sm" py={2} c="var(--dc-caution)" data-history-begins>
      {t('historyBegins', { time: wallClock(at, timeZone).replace('T', ' ').slice(0, 16) })}
    </Text>
  );
}
