import { Table, Text } from '@mantine/core';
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
  const cells = ({
    here: { call, estimated, correction },
    planned,
    from,
    leftPrevious,
    to,
    reachedNext,
  }: RegisterRow) => {
    const late = minutesLate(call, planned);
    const passed = call.arrival && call.arrival === call.departure;
    return {
      train: <b>{call.number}</b>,
      from: name(from),
      leftPrevious: clock(leftPrevious),
      arrival: passed ? t('passed') : clock(call.arrival),
      track: call.track,
      departure: clock(call.departure),
      to: name(to),
      reachedNext: clock(reachedNext),
      late: late > 0 && `+${late}`,
      notes: [estimated && t('estimated'), correction && `${t('corrected')} ${correction.author}: ${correction.reason}`]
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
