import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { kindOf, nameOf } from '../../api/line';
import { useTopic } from '../../stream/live';
import { BriefList, EntryHead } from '../commands/ListEntry';
import { openLocks } from './reminder';

export function LockList() {
  const { t } = useTranslation('reminders');
  return (
    <BriefList none={t('none')}>
      {useTopic('reminder').map(({ id, object, note, author, since }) => (
        <li key={id} data-reminder={object}>
          <EntryHead
            object={object}
            what={`${t(`terms:kind.${kindOf(object)}`)} ${nameOf(object)}`}
            since={since}
            author={author.login}
            removal={{ label: t('lift'), act: () => openLocks(object) }}
          />
          <Text size="xs" c="var(--dc-caution)" style={{ overflowWrap: 'anywhere' }}>
            {note}
          </Text>
        </li>
      ))}
    </BriefList>
  );
}
