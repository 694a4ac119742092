import { Text } from '@mantine/core';
import type { Station } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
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
  const waits = useView('routing', station.id)?.waits ?? [];
  return (
    <li>
      <RoutingSwitch station={station} label={station.name} />
      {waits.map(({ train, cause }, index) => (
        <Text key={index} size="xs" c="dimmed" pl={44} data-wait={cause.code}>
          <b style={{ color: 'var(--dc-text)' }}>{train}</b> {say(cause)}
        </Text>
      ))}
    </li>
  );
}
