import { Button, Menu } from '@mantine/core';
import { IconArrowsExchange } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { create } from 'zustand';
import { kindOf, type Station, stationOf } from '../../api/line';
import { Dialog } from '../../shell/Dialog';
import { covers, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { ControlPanel } from './ControlPanel';

const useOpened = create<{ station?: string }>(() => ({}));
const open = (station?: string) => useOpened.setState({ station });

export function ControlDialog() {
  const { t } = useTranslation('control');
  const { stations, area } = useWorkplace();
  const station = stations.get(useOpened((opened) => opened.station) ?? '');
  if (!covers(area, station)) return null;
  return (
    <Dialog close={() => open()} title={`${station.name} · ${t('title')}`} padding="sm">
      <ControlPanel station={station} asked={() => open()} />
    </Dialog>
  );
}

export function ControlButton({ station }: { station: Station }) {
  const { t } = useTranslation('control');
  const away = useTopic('holding').filter(({ object }) => stationOf(object) === station.id);
  const whole = away.find(({ object }) => object === station.id);
  return (
    <Button
      size="xs"
      variant="default"
      flex="none"
      c={away.length > 0 ? 'var(--dc-caution)' : undefined}
      leftSection={<IconArrowsExchange size={15} />}
      onClick={() => open(station.id)}
      data-open-control
    >
      {t('title')}
      {away.length > 0 && `: ${t(`holder.${whole?.kind ?? 'PART'}`)}`}
    </Button>
  );
}

export function ControlMenuItem({ object }: { object: string }) {
  const { t } = useTranslation('control');
  const { area } = useWorkplace();
  if (!['station', 'zone'].includes(kindOf(object)) || !area.stations.includes(stationOf(object))) return null;
  return (
    <Menu.Item
      py={4}
      fw={550}
      leftSection={<IconArrowsExchange size={15} />}
      onClick={() => open(stationOf(object))}
      data-open-control
    >
      {t('menu')}
    </Menu.Item>
  );
}
