import { SimpleGrid, Stack, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { WhileLive } from '../../shell/streamLoss';
import { HandOver } from './HandOver';
import { OrderForm } from './OrderForm';
import { OrderList } from './OrderList';
import { useMayDispatch } from './shift';
import { Summary } from './Summary';

export function ShiftScreen() {
  const { t } = useTranslation('shift');
  const dispatching = useMayDispatch();
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing={40} p="lg" maw={1500} mx="auto">
      <Stack gap="sm">
        <Title order={2} size="h4">
          {t('shift')}
        </Title>
        <HandOver />
        <Summary />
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
