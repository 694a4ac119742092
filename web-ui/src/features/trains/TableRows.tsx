import './trains.css';
import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../api/schema';
import { usePhrase } from '../../i18n/phrase';
import { useMomentText } from '../../shell/useMomentText';
import { stationName, useWorkplace } from '../../shell/workplace';
import { DETAILS, useSummary } from './details';

/** What each row of a table says, and what became of it or would. */
export function TableRows({ rows, sent }: { rows: Schema<'TableRow'>[]; sent: boolean }) {
  const { t } = useTranslation('trains');
  const say = usePhrase();
  const moment = useMomentText();
  const summary = useSummary();
  const workplace = useWorkplace();
  const name = (station: string) => stationName(workplace, station);
  return (
    <div className="train-table" tabIndex={0}>
      <Table verticalSpacing={3} fz={13} stickyHeader>
        <Table.Thead>
          <Table.Tr>
            {['line', 'train', 'message', 'details', 'result'].map((heading) => (
              <Table.Th key={heading}>{t(`table.heading.${heading}`)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ place, kind, train, station, to, time, details, answer }) => (
            <Table.Tr key={answer.id} data-line={place.line} data-outcome={answer.outcome}>
              <Table.Td className="figures" title={place.file}>
                {place.line}
              </Table.Td>
              <Table.Td fw={620}>{train}</Table.Td>
              <Table.Td>
                {[
                  t(`table.kind.${kind}`),
                  station && (to ? `${name(station)} → ${name(to)}` : name(station)),
                  time && moment(time, 'minute'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </Table.Td>
              <Table.Td>
                {details &&
                  summary(
                    details,
                    DETAILS.filter((detail) => detail !== 'INDEX' || details.index !== train),
                  )}
              </Table.Td>
              <Table.Td className="result">
                <b>{t(`table.${sent ? 'outcome' : 'would'}.${answer.outcome}`)}</b>{' '}
                {answer.phrase ? say(answer.phrase) : <span lang="en">{answer.detail}</span>}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
