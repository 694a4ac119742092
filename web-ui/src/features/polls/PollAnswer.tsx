import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { timeOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { useSent } from '../commands/sending';

/** Whether the station answered the poll that this window has just asked for. */
export function PollAnswer() {
  const { t } = useTranslation('polls');
  const { timeZone } = useWorkplace().line;
  const poll = useView('poll', useSent((sent) => sent.notice?.object) ?? '');
  return (
    poll && (
      <Text
        size="sm"
        role="status"
        c={poll.standing === 'UNANSWERED' ? 'var(--dc-red)' : undefined}
        data-poll={poll.standing}
      >
        {t(`standing.${poll.standing}`, { time: timeOfDay(poll.since, timeZone) })}
      </Text>
    )
  );
}
