import { Button, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import type { Station } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic, useView } from '../../stream/live';
import { orderText } from '../commands/command';
import { send } from '../commands/sending';
import { type HeldSignal, heldText, useGiveBack } from './held';
import { RoutingSwitch } from './RoutingSwitch';

/** The held signals, first so that they are in view, and then each station's switch with what is awaited there. */
export function RoutingPanel() {
  const { area, stations } = useWorkplace();
  const held = useTopic('held-signal');
  return (
    <ul className="entries" data-whole>
      {held.map((hold) => (
        <Held key={hold.signal} hold={hold} />
      ))}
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

function Held({ hold }: { hold: HeldSignal }) {
  const { t } = useTranslation('routing');
  const say = usePhrase();
  const workplace = useWorkplace();
  const giveBack = useGiveBack(hold.signal);
  return (
    <Group component="li" gap={6} wrap="nowrap" data-held={hold.signal}>
      <Text size="xs" c="var(--dc-caution)" flex={1}>
        <b>{stationName(workplace, hold.signal)}</b> · {say(heldText(hold))}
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
