import { Badge, Button } from '@mantine/core';
import { IconClipboardList, IconLink } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { href, useAddress } from '../../shell/address';
import { useWorkplace } from '../../shell/workplace';
import { useLive, useTopic, useView } from '../../stream/live';
import { awaited, offeredTo, useLead, useShift } from './shift';

/** Who holds the shift and how many orders are unacknowledged. It stands out for the relief that is awaited. */
export function ShiftButton() {
  const { t } = useTranslation('shift');
  const { area, session } = useWorkplace();
  const shift = useShift();
  const live = useLive();
  const open = useTopic('order').filter((order) => awaited(order).length > 0).length;
  const yours = shift && offeredTo(shift, session.login) && ['DISPATCHER', 'SENIOR'].includes(session.role);
  const previous = useView('previous-shift', useLead().id);
  const joined = useTopic('joining').some(({ stage }) => stage === 'JOINED');
  const Icon = joined ? IconLink : IconClipboardList;
  const cutShort = !shift && previous?.cause ? t('button.ended') : undefined;
  const vacant = live ? (cutShort ?? t('button.vacant')) : t('button.unknown');
  if (useAddress().alone) return null;
  return (
    <Button
      component="a"
      href={href({ area: area.id, screen: 'shift' })}
      size="xs"
      flex="none"
      maw={200}
      variant={yours ? 'filled' : 'default'}
      c={cutShort && 'var(--dc-caution)'}
      title={t(joined ? 'joining.button' : 'title')}
      leftSection={<Icon size={15} />}
      rightSection={
        open > 0 && (
          <Badge size="sm" px={6} title={t('orders.unacknowledged')} data-unacknowledged>
            {open}
          </Badge>
        )
      }
      data-shift-holder={shift?.holder ?? ''}
    >
      {shift ? t(yours ? 'button.offered' : 'button.held', { holder: shift.holder }) : vacant}
    </Button>
  );
}
