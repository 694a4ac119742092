import { Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { timeOfDay } from '../../i18n/time';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { authorText, AUTOMATIC_AUTHOR, orderText } from './command';
import { StateBadge } from './StateBadge';
import { WrongTrack } from './WrongTrack';

/** Everybody's commands that are under way or have just ended. Automatic routing's appear only when they go wrong. */
export function RecentCommands() {
  const { t } = useTranslation('commands');
  const say = usePhrase();
  const workplace = useWorkplace();
  const commands = useTopic('command')
    .filter(({ author, cause }) => author.login !== AUTOMATIC_AUTHOR || cause)
    .sort((one, other) => Date.parse(other.requested) - Date.parse(one.requested));
  if (commands.length === 0)
    return (
      <Text size="xs" c="dimmed" px="sm" py={6}>
        {t('recent.none')}
      </Text>
    );
  return (
    <ul className="entries">
      {commands.map(({ id, order, author, requested, state, cause, recovered, wrongTrack }) => (
        <li key={id} data-command-id={id} data-state={state}>
          <Group justify="space-between" gap={4} wrap="nowrap">
            <Text size="xs" c="dimmed" miw={0} style={{ overflowWrap: 'anywhere' }} className="figures">
              {timeOfDay(requested, workplace.line.timeZone)} · {authorText(t, author.login)}
            </Text>
            <StateBadge state={state} />
          </Group>
          <b>{stationName(workplace, order.object)}</b> · {orderText(t, order)}
          <WrongTrack object={order.object} said={wrongTrack} />
          {recovered && (
            <Text size="xs" fs="italic" data-recovered>
              {t('recent.recovered')}
            </Text>
          )}
          {cause && (
            <Text size="xs" c={state === 'EXECUTED' ? 'dimmed' : 'var(--dc-red)'}>
              {say(cause)}
            </Text>
          )}
        </li>
      ))}
    </ul>
  );
}
