import './reports.css';
import { Alert, Button, Center, Group, Loader, Text } from '@mantine/core';
import { IconDownload, IconRefresh } from '@tabler/icons-react';
import { memo } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { href, useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { HistoryBegins } from '../../shell/HistoryBegins';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { shiftAt } from '../graph/scale/calendar';
import { periodText } from './cells';
import { daysIn, mostDays, queryOf, useChoice } from './choice';
import { ChoiceBar } from './ChoiceBar';
import { type ReportName, REPORTS, useReport } from './report';
import { TableView } from './TableView';
import { useDownload } from './useDownload';

export function ReportsScreen({ argument }: { argument?: string }) {
  const { line } = useWorkplace();
  const now = useNow();
  const name = REPORTS.find((each) => each === argument) ?? 'punctuality';
  return now === undefined ? null : <Reports name={name} today={shiftAt(now, line).day} />;
}

const Reports = memo(function Reports({ name, today }: { name: ReportName; today: string }) {
  const { t, i18n } = useTranslation('reports');
  const { line, area } = useWorkplace();
  const address = useAddress();
  const choice = useChoice();
  const day = choice.day ?? today;
  const days = daysIn(choice, day);
  const allowed = days >= 1 && days <= mostDays(name);
  const query = queryOf(choice, day, area.id);
  const report = useReport(name, query, allowed);
  const download = useDownload();
  const save = (format: string, table?: string) =>
    download.mutate((lang) =>
      api.file('/reports/{name}/file', { path: { name }, query: { ...query, format, table, lang } }),
    );
  return (
    <div className="pane reports" data-report={name}>
      <nav className="bar" aria-label={t('title')}>
        {REPORTS.map((each) => (
          <a
            key={each}
            className="tab"
            href={href({ ...address, area: area.id, screen: 'reports', argument: each })}
            aria-current={each === name ? 'page' : undefined}
            data-report-tab={each}
          >
            {t(`report.${each}`)}
          </a>
        ))}
      </nav>
      <ChoiceBar day={day} judges={['punctuality', 'dwell', 'delays'].includes(name)}>
        <Group gap="xs" ml="auto" wrap="nowrap">
          <Text size="xs" c="dimmed" className="figures" data-report-period>
            {allowed && report.data && periodText(report.data, line.timeZone, i18n.language)}
          </Text>
          <IconButton label={t('refresh')} disabled={!allowed} onClick={() => void report.refetch()} data-refresh>
            {report.isFetching ? <Loader size={14} /> : <IconRefresh size={17} />}
          </IconButton>
          <Button
            size="xs"
            variant="default"
            leftSection={<IconDownload size={15} />}
            disabled={!allowed}
            loading={download.isPending}
            onClick={() => save('xlsx')}
            data-export="xlsx"
          >
            XLSX
          </Button>
        </Group>
      </ChoiceBar>
      <Failure error={report.error ?? download.error} />
      {report.data?.historyBegins && Date.parse(report.data.from) < Date.parse(report.data.historyBegins) && (
        <HistoryBegins at={report.data.historyBegins} />
      )}
      <div className="fill" tabIndex={0}>
        {!allowed && (
          <Alert color="yellow" m="md" data-period-limit>
            {t('limit', { days: mostDays(name) })}
          </Alert>
        )}
        {report.isLoading && (
          <Center p="xl">
            <Loader size="sm" aria-label={t('shell:loading')} />
          </Center>
        )}
        {allowed &&
          report.data?.tables.map((table) => (
            <TableView key={table.id} table={table} onSave={() => save('csv', table.id)} />
          ))}
      </div>
    </div>
  );
});
