import { Table, Text, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { UnknownNote } from '../../shell/streamLoss';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useOutstanding } from './shift';

/** The unfinished matters that whoever takes the shift must know of. */
export function Summary({ named }: { named: boolean }) {
  const { t } = useTranslation('shift');
  const say = usePhrase();
  const workplace = useWorkplace();
  const { data: matters, error } = useOutstanding();
  return (
    <section data-outstanding={matters?.length}>
      <Title order={3} size="h5" mt="xs">
        {t('outstanding')}
        {named && ` · ${workplace.area.name}`}
      </Title>
      <Text size="sm" c="dimmed" mb="xs">
        {t(matters?.length === 0 ? 'nothing' : 'recorded')}
      </Text>
      <UnknownNote />
      <Failure error={error} />
      <Table verticalSpacing={5} fz={13}>
        <Table.Tbody>
          {matters?.map(({ kind, station, text }, index) => (
            <Table.Tr key={index} data-matter={kind}>
              <Table.Td w={170} fw={620} c={kind === 'ALARM' ? 'var(--dc-caution)' : undefined}>
                {matters[index - 1]?.kind !== kind && t(`terms:matter.${kind}`)}
              </Table.Td>
              <Table.Td w={130}>{station && stationName(workplace, station)}</Table.Td>
              <Table.Td style={{ overflowWrap: 'anywhere' }}>{say(text)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </section>
  );
}
