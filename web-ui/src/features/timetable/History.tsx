import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { dateText } from '../../i18n/dates';
import { useMomentText } from '../../shell/useMomentText';
import { superseded, type TimetableImport } from './imports';

/** The imports so far, newest first, down to the line's own timetable. */
export function History({ imports }: { imports: TimetableImport[] }) {
  const { t, i18n } = useTranslation('timetable');
  const moment = useMomentText();
  return (
    <aside className="pane side" aria-label={t('history.title')}>
      <Text className="bar" h={30} size="sm" fw={500}>
        {t('history.title')}
      </Text>
      <ul className="fill entries" style={{ overflowWrap: 'anywhere' }} tabIndex={0}>
        {[...imports].reverse().map((each) => (
          <li key={each.id} data-past-import={each.id}>
            <b>{each.file}</b>
            <div>
              {t(superseded(each, imports) ? 'history.superseded' : 'history.from', {
                from: dateText(each.from, 'day', i18n.language),
              })}
            </div>
            <Text size="xs" c="dimmed" className="figures">
              {each.author} · {moment(each.at, 'second')}
            </Text>
          </li>
        ))}
        <li>{t('history.folder')}</li>
      </ul>
    </aside>
  );
}
