import { Button, CloseButton, Group, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconBulb } from '@tabler/icons-react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';
import { useSent } from '../commands/sending';
import { pickStart, usePicking } from '../commands/routePicking';
import { highlight } from './highlighting';

/** Tells a newcomer how to set a route, until they have set one or closed it. */
export function Hint({ stations }: { stations: readonly string[] }) {
  const { t } = useTranslation('mimic');
  const { session, line } = useWorkplace();
  const [known, setKnown] = useLocalStorage({
    key: `hint.${session.login}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const last = useSent((sent) => sent.last);
  const picking = usePicking(({ start }) => start !== undefined);
  useEffect(() => {
    if (last?.order.type === 'SET_ROUTE') setKnown(true);
  }, [last, setKnown]);
  const example = line.stations
    .filter((station) => stations.includes(station.id) && station.equipped && mayCommand(session, station))
    .flatMap(({ routes }) => routes)
    .find(({ kind, variant }) => kind !== 'SHUNTING' && !variant);
  if (known || picking || last || !example) return null;
  // It selects a start signal for the user. Nothing is sent until they click an end.
  const show = () => {
    pickStart(line, example.signal, false);
    highlight(example.signal);
  };
  return (
    <Group gap={6} wrap="nowrap" miw={0} pl={8} className="hint" data-hint>
      <IconBulb size={16} style={{ flex: 'none' }} />
      <Text className="said" my={2} title={t('hint')}>
        {t('hint')}
      </Text>
      <Button size="compact-xs" flex="none" onClick={show} data-show-how>
        {t('showHow')}
      </Button>
      <CloseButton size="sm" aria-label={t('shell:close')} onClick={() => setKnown(true)} />
    </Group>
  );
}
