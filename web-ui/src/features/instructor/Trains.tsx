import { Button, Group, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { networkOf } from '../../api/network';
import { stationName, useWorkplace } from '../../shell/workplace';
import { Card, Place, Quiet } from './parts';
import type { SimulatedTrain, Status } from './simulator';
import { stationsAhead } from './stationsAhead';
import { type Chosen, TrainDialog } from './TrainDialog';

export function Trains({ status: { trains, waiting } }: { status: Status }) {
  const { t } = useTranslation('instructor');
  const [chosen, choose] = useState<Chosen>();
  const button = (train: Chosen) => (
    <Button
      key={train.run}
      size="compact-xs"
      variant="default"
      miw={56}
      data-simulated-train={train.number}
      onClick={() => choose(train)}
    >
      {train.number}
    </Button>
  );
  return (
    <Card id="trains" aside={<Quiet>{t('trains.hint')}</Quiet>}>
      {trains.length === 0 ? (
        <Quiet>{t('trains.none')}</Quiet>
      ) : (
        <Table fz={13} verticalSpacing={3} horizontalSpacing={6} layout="fixed">
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={84}>{t('train')}</Table.Th>
              <Table.Th>{t('trains.head')}</Table.Th>
              <Table.Th w={64} ta="right">
                {t('trains.speed')}
              </Table.Th>
              <Table.Th w={50} ta="right">
                {t('trains.length')}
              </Table.Th>
              <Table.Th w="30%" pl="md">
                {t('trains.cab')}
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {trains.map((train) => {
              const where = train.sections.at(-1) ?? '';
              return (
                <Table.Tr key={train.run}>
                  <Table.Td>{button({ ...train, where })}</Table.Td>
                  <Table.Td>
                    <Place object={where} /> <Facing train={train} />
                  </Table.Td>
                  <Table.Td ta="right" className="figures">
                    {train.speedKmh}
                  </Table.Td>
                  <Table.Td ta="right" className="figures">
                    {train.length}
                  </Table.Td>
                  <Table.Td pl="md">
                    <Driving train={train} />
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      )}
      {waiting.length > 0 && (
        <>
          <Quiet>{t('trains.waiting')}</Quiet>
          <Group gap={4}>{waiting.map(button)}</Group>
        </>
      )}
      {chosen && <TrainDialog train={chosen} close={() => choose(undefined)} />}
    </Card>
  );
}

function Facing({ train: { sections, parity } }: { train: SimulatedTrain }) {
  const { t } = useTranslation('instructor');
  const workplace = useWorkplace();
  const ahead = stationsAhead(networkOf(workplace.line), sections.at(-1) ?? '', parity);
  if (ahead.length === 0) return null;
  return (
    <Text span inherit c="dimmed" display="inline-block" title={t('trains.ahead')}>
      → {ahead.map((station) => stationName(workplace, station)).join(' / ')}
    </Text>
  );
}

function Driving({ train: { cab, shunting, onSight } }: { train: SimulatedTrain }) {
  const { t } = useTranslation('instructor');
  if (shunting) return <i>{t('trains.shunting')}</i>;
  return (
    <>
      <span className="instructor-cab" data-cab={cab} /> {t(`cab.${cab}`)}
      {onSight && <i>, {t('trains.onSight')}</i>}
    </>
  );
}
