import { Menu } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { wallClock } from '../../i18n/time';
import { href, useAddress } from '../../shell/address';
import { useWorkplace } from '../../shell/workplace';
import type { Spot } from './useHandling';

/** What can be done with a moment on the graph. */
export function MomentMenu({ spot, now, close }: { spot: Spot; now: number; close: () => void }) {
  const { t } = useTranslation('graph');
  const { line, area, features } = useWorkplace();
  const { alone } = useAddress();
  const replays = features.some(({ screens }) => screens?.some(({ id }) => id === 'replay'));
  const at = new Date(Math.floor(spot.at / 1000) * 1000).toISOString();
  return (
    <Menu
      key={spot.at}
      opened
      onClose={close}
      position="bottom-start"
      shadow="md"
      offset={4}
      returnFocus={false}
      transitionProps={{ duration: 0 }}
    >
      <Menu.Target>
        <span style={{ position: 'fixed', left: spot.x, top: spot.y }} />
      </Menu.Target>
      <Menu.Dropdown miw={220} data-moment={at}>
        <Menu.Label className="figures">{wallClock(spot.at, line.timeZone).replace('T', ' ')}</Menu.Label>
        {replays && spot.at < now && (
          <Menu.Item
            component="a"
            href={href({ area: area.id, alone, screen: 'replay', argument: at })}
            leftSection={<IconHistory size={15} />}
            data-replay
          >
            {t('replay')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
