import { CloseButton, Group, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconBulb } from '@tabler/icons-react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';
import { useGiving } from '../commands/giving';
import { usePicking } from '../commands/picking';

/** Tells a newcomer how to set a route, until they have set one or closed it. */
export function Hint() {
  const { t } = useTranslation('mimic');
  const { session, line } = useWorkplace();
  const [known, setKnown] = useLocalStorage({
    key: `hint.${session.login}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const last = useGiving((giving) => giving.last);
  const picking = usePicking(({ start }) => start !== undefined);
  useEffect(() => {
    if (last?.order.type === 'SET_ROUTE') setKnown(true);
  }, [last, setKnown]);
  if (known || picking || last || !line.stations.some((station) => mayCommand(session, station))) return null;
  return (
    <Group gap={6} wrap="nowrap" miw={0} pl={8} className="hint" data-hint>
      <IconBulb size={16} style={{ flex: 'none' }} />
      <Text size="sm" truncate>
        {t('hint')}
      </Text>
      <CloseButton size="sm" aria-label={t('shell:close')} onClick={() => setKnown(true)} />
    </Group>
  );
}
