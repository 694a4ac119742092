import { SimpleGrid, Stack, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { InArea, InEachArea } from '../../shell/otherAreas';
import { WhileLive } from '../../shell/streamLoss';
import { useWorkplace } from '../../shell/workplace';
import { HandOver } from './HandOver';
import { JoiningPanel } from './JoiningPanel';
import { OrderForm } from './OrderForm';
import { OrderList } from './OrderList';
import { useLead, useMayDispatch } from './shift';
import { Summary } from './Summary';

export function ShiftScreen() {
  const { t } = useTranslation('shift');
  const dispatching = useMayDispatch();
  const { areas } = useWorkplace();
  const lead = useLead();
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing={40} p="lg" maw={1500} mx="auto">
      <Stack gap="sm">
        <Title order={2} size="h4">
          {t('shift')}
        </Title>
        <InArea area={lead}>
          <HandOver areas={areas} />
        </InArea>
        <JoiningPanel />
        <InEachArea>
          <Summary named={areas.length > 1} />
        </InEachArea>
      </Stack>
      <Stack gap="sm">
        <Title order={2} size="h4">
          {t('orders.title')}
        </Title>
        {dispatching && <OrderForm />}
        <WhileLive>
          <OrderList />
        </WhileLive>
      </Stack>
    </SimpleGrid>
  );
}
