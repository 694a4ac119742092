import { Table, Text, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { nameOf } from '../../api/line';
import type { Schema } from '../../api/schema';
import { usePhrase } from '../../i18n/phrase';
import { TableHead } from '../../shell/TableHead';
import { useMomentText } from '../../shell/useMomentText';
import { stationName, useWorkplace } from '../../shell/workplace';

export type Register = Schema<'RegisterPages'>;

const LOOK = { withTableBorder: true, withColumnBorders: true, verticalSpacing: 3, fz: 13 };

export function Entries({ entries }: Pick<Register, 'entries'>) {
  const { t } = useTranslation('responsible');
  const moment = useMomentText();
  const say = usePhrase();
  const workplace = useWorkplace();
  if (entries.length === 0) return <Text c="dimmed">{t('none')}</Text>;
  return (
    <Table {...LOOK}>
      <TableHead
        texts="responsible"
        columns={['time', 'station', 'command', 'object', 'reason', 'first', 'second', 'outcome', 'reading']}
      />
      <Table.Tbody>
        {entries.map(({ id, at, order, panel, reason, requestedBy, confirmedBy, outcome, cause, reading }, index) => (
          <Table.Tr key={index} data-use={id} data-state={outcome}>
            <Table.Td className="figures" style={{ whiteSpace: 'nowrap' }}>
              {moment(at, 'second')}
            </Table.Td>
            <Table.Td>
              {stationName(workplace, order.object)}
              {panel && ` (${t('panel')})`}
            </Table.Td>
            <Table.Td>{t(`terms:command.${order.type}`)}</Table.Td>
            <Table.Td>{nameOf(order.object)}</Table.Td>
            <Table.Td>{reason}</Table.Td>
            <Table.Td>{requestedBy}</Table.Td>
            <Table.Td>{confirmedBy}</Table.Td>
            <Table.Td>
              {t(`terms:progress.${outcome}`)}
              {cause && `: ${say(cause)}`}
            </Table.Td>
            <Table.Td className="figures">{reading}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export function Counters({ counters }: Pick<Register, 'counters'>) {
  const { t } = useTranslation('responsible');
  const workplace = useWorkplace();
  return (
    <>
      <Title order={2} size="h5" mt="lg">
        {t('counters')}
      </Title>
      <Text size="sm" c="dimmed" mb="xs">
        {t('counting')}
      </Text>
      {counters.length > 0 && (
        <Table {...LOOK} w="auto">
          <TableHead texts="responsible" columns={['station', 'command', 'before', 'after']} />
          <Table.Tbody>
            {counters.map(({ station, type, before, after }) => (
              <Table.Tr key={`${station} ${type}`} data-counter={`${station} ${type}`} data-reading={after}>
                <Table.Td>{stationName(workplace, station)}</Table.Td>
                <Table.Td>{t(`terms:command.${type}`)}</Table.Td>
                <Table.Td className="figures">{before}</Table.Td>
                <Table.Td className="figures">{after}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
    </>
  );
}
