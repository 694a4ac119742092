import { Menu } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useView } from '../../stream/live';
import { useGiveBack } from './held';

/** In the menu of a signal that is out of automatic routing. */
export function GiveBackItem({ object }: { object: string }) {
  const { t } = useTranslation('routing');
  const hold = useView('held-signal', object);
  const giveBack = useGiveBack(object);
  return (
    hold &&
    giveBack && (
      <Menu.Item py={4} fw={550} leftSection={<IconPlayerPlay size={15} />} data-give-back={object} onClick={giveBack}>
        {t('giveBackSignal')}
      </Menu.Item>
    )
  );
}
