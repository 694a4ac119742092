import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useMomentText } from './useMomentText';

/** Says that what lies before a moment has been removed, so that its absence is not taken for a quiet day. */
export function HistoryBegins({ at }: { at: string }) {
  const { t } = useTranslation();
  const moment = useMomentText();
  return (
    <Text size="sm" px="sm" py={2} c="var(--dc-caution)" data-history-begins>
      {t('historyBegins', { time: moment(at, 'minute') })}
    </Text>
  );
}
