import { Button } from '@mantine/core';
import { IconStack2 } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { mayCommand } from '../../api/session';
import { useShortcut } from '../../shell/shortcut';
import { covers, useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { useSent } from '../commands/sending';
import { usePicking } from '../commands/routePicking';
import { stack } from './stack';

const STACKING = { act: stack, prompt: 'stacking:armed' };

/** Turns the setting of the next route into stacking. After a route was refused it stacks that one. */
export function StackButton() {
  const { t } = useTranslation('stacking');
  const { start, instead } = usePicking();
  const { line, area, session } = useWorkplace();
  const commands = line.stations.some((station) => covers(area, station) && mayCommand(session, station));
  const choosing = start !== undefined || instead !== undefined;
  const last = useSent((sent) => (sent.notice ? undefined : sent.last));
  const command = useView('command', last?.id ?? '');
  const refused = command?.state === 'REFUSED' && last?.order.type === 'SET_ROUTE';
  // A stacked route changes the line's direction by itself, so stacking also resolves that refusal.
  const turns = !choosing && command?.cause?.code === 'veto.direction';
  const press = () => {
    if (refused && !choosing) stack(last.order.object);
    else if (commands) usePicking.setState({ instead: instead ? undefined : STACKING });
  };
  useShortcut('S', press);
  return (
    (choosing || refused) && (
      <Button
        size="xs"
        flex="none"
        variant={instead ? 'filled' : 'default'}
        leftSection={<IconStack2 size={15} />}
        aria-pressed={choosing ? instead !== undefined : undefined}
        title={t('help')}
        data-stack
        onClick={press}
      >
        {t(instead ? 'on' : turns ? 'turn' : 'verb')} (S)
      </Button>
    )
  );
}
