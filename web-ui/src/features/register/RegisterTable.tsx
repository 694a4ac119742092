import { Table, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { minuteOfDay } from '../../i18n/time';
import { TableHead } from '../../shell/TableHead';
import { stationName, useWorkplace } from '../../shell/workplace';
import { minutesLate, type RegisterRow } from './register';

const ALL = [
  'train',
  'from',
  'leftPrevious',
  'arrival',
  'track',
  'departure',
  'to',
  'reachedNext',
  'late',
  'notes',
] as const;
const BRIEF = ['train', 'arrival', 'track', 'departure', 'to'] as const;

export function RegisterTable({ rows, brief = false }: { rows: RegisterRow[]; brief?: boolean }) {
  const { t } = useTranslation('register');
  const workplace = useWorkplace();
  const columns = brief ? BRIEF : ALL;
  const clock = (instant?: string | null) => instant && minuteOfDay(instant, workplace.line.timeZone);
  const name = (station?: string | null) => station && stationName(workplace, station);
  const marked = (instant?: string | null, typed?: { author: string } | null) =>
    typed ? (
      <span title={t('typed', { author: typed.author })} data-typed>
        {clock(instant)} <IconPencil size={11} aria-label={t('typed', { author: typed.author })} />
      </span>
    ) : (
      clock(instant)
    );
  const cells = ({
    here: { call, estimated, correction, typedArrival, typedDeparture },
    planned,
    from,
    leftPrevious,
    to,
    reachedNext,
  }: RegisterRow) => {
    const late = minutesLate(call, planned);
    const typists = [...new Set([typedArrival, typedDeparture].flatMap((typed) => typed?.author ?? []))];
    const passed = call.arrival && call.arrival === call.departure;
    return {
      train: <b>{call.number}</b>,
      from: name(from),
      leftPrevious: clock(leftPrevious),
      arrival: passed ? t('passed') : marked(call.arrival, typedArrival),
      track: call.track,
      departure: marked(call.departure, typedDeparture),
      to: name(to),
      reachedNext: clock(reachedNext),
      late: late > 0 && `+${late}`,
      notes: [
        typists.length > 0 && t('typed', { author: typists.join(', ') }),
        estimated && t('estimated'),
        correction && `${t('corrected')} ${correction.author}: ${correction.reason}`,
      ]
        .filter(Boolean)
        .join('; '),
    };
  };
  return (
    <>
      <Table stickyHeader verticalSpacing={4} horizontalSpacing="sm" fz={13} className="figures" data-register>
        <TableHead texts="register" columns={columns} />
        <Table.Tbody>
          {rows.map((row) => {
            const { call, visit } = row.here;
            const shown = cells(row);
            return (
              <Table.Tr key={`${call.run}#${visit}`} data-registered={call.number}>
                {columns.map((column) => (
                  <Table.Td key={column} data-column={column}>
                    {shown[column]}
                  </Table.Td>
                ))}
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed" p="sm">
          {t('none')}
        </Text>
      )}
    </>
  );
}
