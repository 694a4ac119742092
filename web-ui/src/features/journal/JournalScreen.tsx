import { Anchor, Button, Center, Loader, Table, Text } from '@mantine/core';
import { memo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { href, useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { HistoryBegins } from '../../shell/HistoryBegins';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace } from '../../shell/workplace';
import { authorText, AUTOMATIC_AUTHOR } from '../commands/command';
import { type Entry, type Filter, useEntries } from './entries';
import { Filters } from './Filters';

const COLUMNS = { time: 170, station: 190, kind: 190, author: 170, event: undefined };
/** These tell what became of an alarm, and must not look like a new one. */
const ALARM_FOLLOW_UPS = ['alarm.cleared', 'alarm.acknowledged', 'alarm.shelved', 'alarm.unshelved'];

export function JournalScreen({ argument = '' }: { argument?: string }) {
  const { t } = useTranslation('journal');
  const [filter, setFilter] = useState<Filter>({ station: argument, kinds: [], from: '', to: '' });
  const query = useEntries(filter);
  const entries = query.data?.pages.flatMap((page) => page.entries);
  const historyBegins = query.hasNextPage ? undefined : query.data?.pages[0]?.historyBegins;
  return (
    <div className="pane" style={{ height: '100%' }}>
      <Filters filter={filter} onChange={setFilter} />
      <Failure error={query.error} />
      <div className="fill" tabIndex={0}>
        <Table
          stickyHeader
          highlightOnHover
          layout="fixed"
          miw={1000}
          verticalSpacing={4}
          horizontalSpacing="sm"
          fz={13}
          data-journal
        >
          <Table.Thead>
            <Table.Tr>
              {Object.entries(COLUMNS).map(([column, width]) => (
                <Table.Th key={column} w={width}>
                  {t(column)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {entries?.map((entry) => (
              <Row key={entry.id} entry={entry} />
            ))}
          </Table.Tbody>
        </Table>
        <Center p="md">
          {query.isPending && <Loader size="sm" aria-label={t('shell:loading')} />}
          {entries?.length === 0 && <Text c="dimmed">{t('none')}</Text>}
          {historyBegins && <HistoryBegins at={historyBegins} />}
          {query.hasNextPage && (
            <Button
              variant="default"
              size="xs"
              loading={query.isFetchingNextPage}
              onClick={() => void query.fetchNextPage()}
              data-older
            >
              {t('older')}
            </Button>
          )}
        </Center>
      </div>
    </div>
  );
}

const Row = memo(function Row({ entry: { at, kind, station, author, text, cause } }: { entry: Entry }) {
  const { t } = useTranslation('journal');
  const moment = useMomentText();
  const say = usePhrase();
  const { area, stations } = useWorkplace();
  const { alone } = useAddress();
  const replay = href({ area: area.id, alone, screen: 'replay', argument: at });
  const grave = kind === 'RESPONSIBLE' || (kind === 'ALARM' && !ALARM_FOLLOW_UPS.includes(text.code));
  return (
    <Table.Tr
      data-kind={kind}
      data-phrase={text.code}
      style={{ cursor: 'pointer' }}
      onClick={({ target }) => {
        // Selecting words to copy them ends in a click too.
        if (getSelection()?.isCollapsed && !(target as Element).closest('a')) location.hash = replay;
      }}
    >
      <Table.Td className="figures">
        <Anchor inherit href={replay} title={t('replay:open')} data-replay>
          {moment(at, 'second')}
        </Anchor>
      </Table.Td>
      <Table.Td>{station && (stations.get(station)?.name ?? station)}</Table.Td>
      <Table.Td c={grave ? 'var(--dc-caution)' : 'dimmed'} fw={grave ? 650 : undefined}>
        {t(`kinds.${kind}`, { defaultValue: kind })}
      </Table.Td>
      <Table.Td>
        {author === AUTOMATIC_AUTHOR ? <i>{t('terms:automatic')}</i> : author && authorText(t, author)}
      </Table.Td>
      <Table.Td style={{ overflowWrap: 'anywhere' }}>
        {say(text)}
        {cause && <b> · {say(cause)}</b>}
      </Table.Td>
    </Table.Tr>
  );
});
