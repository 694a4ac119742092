import { Button, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import { type Station, stationOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import { useTopic, useView } from '../../stream/live';
import { orderText } from '../commands/command';
import { send } from '../commands/giving';
import { type HeldSignal, heldText, useGiveBack } from './held';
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
  const held = useTopic('held-signal').filter(({ signal }) => stationOf(signal) === station.id);
  return (
    <li>
      <RoutingSwitch station={station} label={station.name} />
      {held.map((hold) => (
        <Held key={hold.signal} hold={hold} />
      ))}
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

function Held({ hold }: { hold: HeldSignal }) {
  const { t } = useTranslation('routing');
  const say = usePhrase();
  const giveBack = useGiveBack(hold.signal);
  return (
    <Group gap={6} wrap="nowrap" my={2} data-held={hold.signal}>
      <Text size="xs" c="var(--dc-caution)" flex={1}>
        {say(heldText(hold))}
      </Text>
      {giveBack && (
        <Button
          size="compact-xs"
          variant="default"
          flex="none"
          title={t('giveBackSignal')}
          data-give-back={hold.signal}
          // The second half of a double click would land on the entry that has moved up.
          onClick={({ detail }) => detail < 2 && giveBack()}
        >
          {t('giveBack')}
        </Button>
      )}
    </Group>
  );
}
