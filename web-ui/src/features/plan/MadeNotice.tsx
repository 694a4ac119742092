import './plan.css';
import { Button, CloseButton, Text } from '@mantine/core';
import { useHotkeys, useHover } from '@mantine/hooks';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../api/schema';
import { useCreation } from '../../api/useCreation';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { useOpened } from './opened';
import { makeChange } from './useChange';

const SHOWN_MS = 15_000;

const dismiss = () => useOpened.setState({ made: undefined });

/** Says for a while that a change has been made, and offers to take it back. */
export function MadeNotice() {
  const made = useOpened((opened) => opened.made);
  return made && <Notice key={made.runs[0]?.changes.at(-1)?.id} made={made} />;
}

function Notice({ made: { text, runs } }: { made: Schema<'ChangedPlan'> }) {
  const { t } = useTranslation('plan');
  const say = usePhrase();
  const run = runs.at(-1);
  const undoable = run?.changes.at(-1)?.edit.action !== 'UNDO';
  const undoing = useCreation((id) => makeChange({ id, action: 'UNDO', run: run?.plan.id, revision: run?.revision }));
  const undo = useSingleSubmit(() => undoable && undoing.mutate(), undoing.isPending);
  useHotkeys([['mod+Z', () => undo(), { usePhysicalKeys: true }]]);
  const { ref, hovered } = useHover();
  const stays = hovered || !undoing.isIdle;
  useEffect(() => {
    const timer = stays ? undefined : setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [stays]);
  return (
    <section ref={ref} className="plan-dialog made" role="status" data-plan-made={text.code}>
      <header>
        <Text size="sm" fw={550} flex={1}>
          {say(text)}
        </Text>
        {undoable && (
          <Button
            size="compact-xs"
            variant="default"
            flex="none"
            title="Ctrl+Z"
            loading={undoing.isPending}
            data-undo
            onClick={() => undo()}
          >
            {t('undo')}
          </Button>
        )}
        <CloseButton aria-label={t('shell:close')} onClick={dismiss} />
      </header>
      <Failure error={undoing.error} />
    </section>
  );
}
