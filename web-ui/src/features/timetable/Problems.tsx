import { Alert, Table, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Problem } from './imports';

/** `unread` means that the file could not be read, so its trains were not checked against the line. */
export function Problems({ problems, unread }: { problems: Problem[]; unread: boolean }) {
  const { t } = useTranslation('timetable');
  const errors = problems.filter(({ severity }) => severity === 'ERROR').length;
  if (problems.length === 0) return <Text role="status">{t('problems.none')}</Text>;
  return (
    <Alert
      color={errors > 0 ? 'red' : 'yellow'}
      title={t(errors > 0 ? 'problems.errors' : 'problems.warnings', { errors, warnings: problems.length - errors })}
      styles={{ title: { color: 'var(--dc-text)' } }}
    >
      {unread && <Text size="sm">{t('problems.unread')}</Text>}
      <div style={{ maxHeight: 260, overflow: 'auto' }} tabIndex={0}>
        <Table verticalSpacing={3} fz={13} withRowBorders={false}>
          <Table.Tbody>
            {problems.map(({ place: { file, line }, severity, message }, index) => (
              <Table.Tr key={index} data-problem={severity} data-line={line}>
                <Table.Td w={130} fw={600}>
                  {t(`problems.${severity}`)}
                </Table.Td>
                <Table.Td w="25%" style={{ overflowWrap: 'anywhere' }}>
                  {line > 0 ? t('problems.place', { file, line }) : file}
                </Table.Td>
                <Table.Td lang="en" style={{ overflowWrap: 'anywhere' }}>
                  {message}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
    </Alert>
  );
}
