import { Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { minuteOfDay } from '../../i18n/time';
import { ConfirmButton } from '../../shell/ConfirmButton';
import { Failure } from '../../shell/Failure';
import { useMomentText } from '../../shell/useMomentText';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { awaited, type DispatcherOrder, type Signature, useMayDispatch } from './shift';

/** The area's orders, or those to some stations, newest first. */
export function OrderList({ stations }: { stations?: string[] }) {
  const { t } = useTranslation('shift');
  const orders = useTopic('order').filter(
    ({ copies }) => !stations || copies.some(({ station }) => stations.includes(station)),
  );
  return (
    <ul className="entries">
      {orders
        .toReversed()
        .sort((one, other) => Date.parse(other.given.at) - Date.parse(one.given.at))
        .map((order) => (
          <Entry key={order.id} order={order} />
        ))}
      {orders.length === 0 && (
        <Text component="li" size="xs" c="dimmed">
          {t('orders.none')}
        </Text>
      )}
    </ul>
  );
}

export function OrderWording({ order: { number, given, text }, area }: { order: DispatcherOrder; area?: string }) {
  const { t } = useTranslation('shift');
  const moment = useMomentText();
  return (
    <div>
      <Group gap="0 8px" align="baseline">
        <Text size="sm" fw={650}>
          {t('orders.number', { number })}
        </Text>
        <Text size="xs" c="dimmed" className="figures">
          {moment(given.at, 'minute')} · {given.login}
          {area && ` · ${area}`}
        </Text>
      </Group>
      <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {text}
      </Text>
    </div>
  );
}

function Entry({ order }: { order: DispatcherOrder }) {
  const { t } = useTranslation('shift');
  const workplace = useWorkplace();
  const area =
    workplace.areas.find(({ stations }) => stations.includes(order.copies[0]?.station ?? '')) ?? workplace.area;
  const path = { id: area.id, order: order.id };
  const cancelling = useMutation({ mutationFn: () => api.delete('/areas/{id}/orders/{order}', { path }) });
  const mayCancel = useMayDispatch() && awaited(order).length > 0;
  const signed = ({ login, at }: Signature) => ({ login, time: minuteOfDay(at, workplace.line.timeZone) });
  const unsigned = order.cancelled ? t('orders.cancelled', signed(order.cancelled)) : t('orders.awaited');
  return (
    <li data-dispatcher-order={order.number}>
      <OrderWording order={order} area={workplace.areas.length > 1 ? area.name : undefined} />
      <Group gap="2px 16px" mt={2}>
        {order.copies.map(({ station, acknowledged }) => (
          <Text
            key={station}
            size="xs"
            c={acknowledged || order.cancelled ? 'dimmed' : 'var(--dc-caution)'}
            data-copy={station}
            data-acknowledged={Boolean(acknowledged)}
          >
            <b>{stationName(workplace, station)}</b>:{' '}
            {acknowledged ? t('orders.acknowledged', signed(acknowledged)) : unsigned}
          </Text>
        ))}
        {mayCancel && (
          <ConfirmButton
            action={t('orders.cancel')}
            question={t('orders.askCancel', { number: order.number })}
            act={() => cancelling.mutate()}
            disabled={cancelling.isPending}
            data-cancel-order
          />
        )}
      </Group>
      <Failure error={cancelling.error} />
    </li>
  );
}
