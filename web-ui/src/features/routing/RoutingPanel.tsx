import { Button, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import type { Station } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { orderText } from '../commands/command';
import { send } from '../commands/giving';
import { RoutingSwitch } from './RoutingSwitch';

/** Each station's switch, and what automatic routing is waiting for there. */
export function RoutingPanel() {
  const { area, stations } = useWorkplace();
  return (
    <ul className="entries">
      {area.stations
        .flatMap((id) => stations.get(id) ?? [])
        .map((station) => (
          <StationRouting key={station.id} station={station} />
        ))}
    </ul>
  );
}

function StationRouting({ station }: { station: Station }) {
  const say = usePhrase();
  const { t } = useTranslation();
  const { session } = useWorkplace();
  const { waits = [], advice = [] } = useView('routing', station.id) ?? {};
  return (
    <li>
      <RoutingSwitch station={station} label={station.name} />
      {advice.map(({ train, order }) => (
        <Button
          key={order.type + order.object}
          size="compact-xs"
          variant="light"
          ml={44}
          my={2}
          data-advice={order.object}
          disabled={!mayCommand(session, station)}
          onClick={() => void send(order)}
        >
          {[train, orderText(t, order)].filter(Boolean).join(' · ')}
        </Button>
      ))}
      {waits.map(({ train, cause }, index) => (
        <Text key={index} size="xs" c="dimmed" pl={44} data-wait={cause.code}>
          <b style={{ color: 'var(--dc-text)' }}>{train}</b> {say(cause)}
        </Text>
      ))}
    </li>
  );
}
