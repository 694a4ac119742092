import { Button } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconStack2 } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useView } from '../../stream/live';
import { useGiving } from '../commands/giving';
import { usePicking } from '../commands/picking';
import { stack } from './stack';

/** While a route is being chosen it turns setting into stacking. After a route was refused it stacks that one. */
export function StackButton() {
  const { t } = useTranslation('stacking');
  const { start, instead } = usePicking();
  const last = useGiving((giving) => (giving.notice ? undefined : giving.last));
  const command = useView('command', last?.id ?? '');
  const refused = command?.state === 'REFUSED' && last?.order.type === 'SET_ROUTE';
  // The stack changes the direction itself, which is the short way out of that refusal.
  const turns = !start && command?.cause?.code === 'veto.direction';
  const press = () => {
    if (start) usePicking.setState({ instead: instead ? undefined : stack });
    else if (refused) stack(last.order.object);
  };
  useHotkeys([['KeyS', press, { usePhysicalKeys: true }]]);
  return (
    (start !== undefined || refused) && (
      <Button
        size="xs"
        flex="none"
        variant={instead ? 'filled' : 'default'}
        leftSection={<IconStack2 size={15} />}
        aria-pressed={start ? instead !== undefined : undefined}
        title={t('help')}
        data-stack
        onClick={press}
      >
        {t(turns ? 'turn' : 'verb')} (S)
      </Button>
    )
  );
}
