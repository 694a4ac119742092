import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { wallClock } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { superseded, type TimetableImport } from './imports';

/** The imports so far, newest first, down to the line's own timetable. */
export function History({ imports }: { imports: TimetableImport[] }) {
  const { t } = useTranslation('timetable');
  const { timeZone } = useWorkplace().line;
  return (
    <aside className="pane side" aria-label={t('history.title')}>
      <Text className="bar" h={30} size="sm" fw={500}>
        {t('history.title')}
      </Text>
      <ul className="fill entries" style={{ overflowWrap: 'anywhere' }} tabIndex={0}>
        {[...imports].reverse().map((each) => (
          <li key={each.id} data-past-import={each.id}>
            <b>{each.file}</b>
            <div>{t(superseded(each, imports) ? 'history.superseded' : 'history.from', { from: each.from })}</div>
            <Text size="xs" c="dimmed" className="figures">
              {each.author} · {wallClock(each.at, timeZone).replace('T', ' ')}
            </Text>
          </li>
        ))}
        <li>{t('history.folder')}</li>
      </ul>
    </aside>
  );
}
