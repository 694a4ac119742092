import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { OrderWording } from './OrderList';
import { awaited, type DispatcherOrder } from './shift';

/** The orders that this duty officer has still to acknowledge. */
export function OrderCards() {
  const { session } = useWorkplace();
  return useTopic('order').flatMap((order) =>
    awaited(order)
      .filter((station) => session.role === 'DUTY' && session.stations.includes(station))
      .map((station) => <OrderCard key={`${order.id}/${station}`} order={order} station={station} />),
  );
}

function OrderCard({ order, station }: { order: DispatcherOrder; station: string }) {
  const { t } = useTranslation('shift');
  const workplace = useWorkplace();
  const signing = useMutation({
    mutationFn: () =>
      api.post('/stations/{id}/orders/{order}/acknowledgement', { path: { id: station, order: order.id } }),
  });
  return (
    <section className="inbox-card" role="alert" data-order-card={order.number} data-yours>
      <Text size="xs" c="dimmed" fw={620}>
        {stationName(workplace, station)}
      </Text>
      <OrderWording order={order} />
      <Failure error={signing.error} />
      <Button size="xs" disabled={signing.isPending} onClick={() => signing.mutate()} data-acknowledge-order>
        {t('orders.acknowledge')}
      </Button>
    </section>
  );
}
