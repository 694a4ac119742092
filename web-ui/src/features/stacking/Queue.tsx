import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { nameOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useTopic } from '../../stream/live';
import { BriefList, EntryHead } from '../commands/ListEntry';
import { WrongTrack } from '../commands/WrongTrack';
import { unstack } from './stack';

/** The area's stacked routes, oldest first, each with what it waits for. */
export function Queue() {
  const { t } = useTranslation('stacking');
  const say = usePhrase();
  const queue = [...useTopic('stacked')].sort((one, other) => Date.parse(one.since) - Date.parse(other.since));
  return (
    <BriefList none={t('none')}>
      {queue.map(({ route, author, since, standing, cause }) => (
        <li key={route} data-stacked={route} data-state={standing} data-cause={cause?.code}>
          <EntryHead
            object={route}
            what={nameOf(route)}
            since={since}
            author={author.login}
            removal={{ label: t('remove'), act: () => unstack(route) }}
          />
          <Text size="xs" c={standing === 'DROPPED' ? 'var(--dc-red)' : 'dimmed'}>
            <b>{t(`standing.${standing}`)}</b>
            <WrongTrack object={route} />
            {cause && ` · ${say(cause)}`}
          </Text>
        </li>
      ))}
    </BriefList>
  );
}
