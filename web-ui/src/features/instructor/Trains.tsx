import { Button, Group, Table } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Card, Place, Quiet } from './parts';
import type { SimulatedTrain, Status } from './simulator';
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
                    {train.parity === 'ODD' ? '→' : '←'} <Place object={where} />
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
