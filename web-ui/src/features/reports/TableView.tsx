import { Anchor, Button, Group, Table, Text, Title } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { href } from '../../shell/address';
import { useWorkplace } from '../../shell/workplace';
import { around, HOUR } from '../graph/scale/time';
import { selectTrain } from '../graph/selection';
import { show, useViewing } from '../graph/viewSettings';
import { cellText, numeric } from './cells';
import type { Lead, ReportTable } from './report';

const ROWS_AT_ONCE = 200;

export function TableView({ table: { id, columns, rows }, onSave }: { table: ReportTable; onSave: () => void }) {
  const { t, i18n } = useTranslation('reports');
  const { line } = useWorkplace();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const leads = rows.some((row) => row.lead);
  return (
    <section className="reports-table" data-table={id} aria-labelledby={`table-${id}`}>
      <Group gap="sm">
        <Title order={2} fz={16} id={`table-${id}`}>
          {t(`table.${id}`)}
        </Title>
        <Button
          size="compact-xs"
          variant="subtle"
          color="gray"
          leftSection={<IconDownload size={13} />}
          aria-label={`CSV: ${t(`table.${id}`)}`}
          onClick={onSave}
          data-export="csv"
        >
          CSV
        </Button>
      </Group>
      <Text size="xs" c="dimmed" mb={6} maw={900}>
        {t(`about.${id}`, { defaultValue: '' })}
      </Text>
      {rows.length === 0 ? (
        <Text size="sm" data-empty>
          {t('none')}
        </Text>
      ) : (
        <Table
          stickyHeader
          highlightOnHover
          withTableBorder
          verticalSpacing={4}
          horizontalSpacing="sm"
          fz={13}
          w="auto"
          miw="min(100%, 760px)"
        >
          <Table.Thead>
            <Table.Tr>
              {columns.map((column) => (
                <Table.Th key={column.id} scope="col" data-numeric={numeric(column) || undefined}>
                  {t(`column.${column.id}`)}
                </Table.Th>
              ))}
              {leads && <Table.Th scope="col">{t('open')}</Table.Th>}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.slice(0, shown).map(({ cells, total, lead }, index) => (
              <Table.Tr key={index} data-total={total || undefined} data-run={lead?.run ?? undefined}>
                {columns.map((column, place) => (
                  <Table.Td
                    key={column.id}
                    data-column={column.id}
                    data-kind={column.kind}
                    data-numeric={numeric(column) || undefined}
                  >
                    {total && place === 0
                      ? t('total')
                      : cellText(t, column, cells[place] ?? null, i18n.language, line.timeZone)}
                  </Table.Td>
                ))}
                {leads && <Table.Td>{lead && <Leads lead={lead} />}</Table.Td>}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      {rows.length > shown && (
        <Button mt="xs" size="xs" variant="default" onClick={() => setShown(shown + ROWS_AT_ONCE)} data-more>
          {t('more', { shown, all: rows.length })}
        </Button>
      )}
    </section>
  );
}

function Leads({ lead: { area, at, run } }: { lead: Lead }) {
  const { t } = useTranslation('reports');
  function aim() {
    useViewing.setState({ scope: 'area' });
    show(around(Date.parse(at), 3 * HOUR));
    selectTrain(run ?? undefined);
  }
  return (
    <Group gap="sm" wrap="nowrap">
      <Anchor inherit href={href({ area, screen: 'graph' })} onClick={aim} data-lead="graph">
        {t('toGraph')}
      </Anchor>
      <Anchor inherit href={href({ area, screen: 'replay', argument: at })} onClick={aim} data-lead="replay">
        {t('toReplay')}
      </Anchor>
    </Group>
  );
}
