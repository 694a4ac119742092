import './plan.css';
import { Button, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay } from '../../i18n/time';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { lastInForce } from '../graph/model/revisions';
import type { Thread } from '../graph/model/threads';
import { selectTrain } from '../graph/selection';
import { useMayDispatch } from '../shift/shift';
import { openDraft, openMenu } from './opened';
import { standingOf } from './standing';
import { StandingBadge } from './StandingBadge';

interface Props {
  run: string;
  thread?: Thread;
}

export function CardTools({ run, thread }: Props) {
  const { t } = useTranslation('plan');
  const train = useView('train', run);
  const number = train?.number ?? thread?.number ?? '';
  return (
    useMayDispatch() && (
      <Button.Group>
        {(train ?? !thread?.revised?.cancelled) && (
          <Button
            size="compact-xs"
            variant="default"
            data-run-to
            onClick={() => openDraft({ action: 'RUN_TO', train: { run } })}
          >
            {t('runTo')}…
          </Button>
        )}
        <Button
          size="compact-xs"
          variant="default"
          title={t('change')}
          aria-haspopup="menu"
          data-change-plan
          onClick={({ currentTarget }) => openMenu({ run, number }, currentTarget)}
        >
          {t('plan')}
          <IconChevronDown size={13} />
        </Button>
      </Button.Group>
    )
  );
}

/** Marks a train whose plan has been changed, and leads to its changes, which may have been scrolled away. */
export function CardStanding({ thread }: Props) {
  const { t } = useTranslation('plan');
  const standing = thread?.revised && standingOf(thread.revised);
  return (
    standing &&
    standing !== 'ADDED' && (
      <UnstyledButton
        lh={1}
        flex="none"
        title={t('history')}
        onClick={({ currentTarget }) =>
          currentTarget.closest('aside')?.querySelector('.plan-history')?.scrollIntoView({ block: 'nearest' })
        }
      >
        <StandingBadge standing={standing} />
      </UnstyledButton>
    )
  );
}

/** A train's last change or all of them, the latest first, and the runs that it came as or goes on as. */
export function History({ run, thread }: Props) {
  const { t } = useTranslation('plan');
  const say = usePhrase();
  const moment = useMomentText();
  const { timeZone } = useWorkplace().line;
  const mayDispatch = useMayDispatch();
  const revised = thread?.revised;
  const next = useView('revised-run', revised?.continuedBy ?? '');
  const [unfolded, unfold] = useState(false);
  if (!revised) return null;
  const { changes, continues, continuedBy } = revised;
  const last = lastInForce(revised);
  const shown = changes.filter((change) => unfolded || change === last || change.outcome === 'DISPLACED');
  const link = (other: string, text: string) => (
    <li>
      <UnstyledButton className="other-train" data-linked-run={other} onClick={() => selectTrain(other)}>
        {text}
      </UnstyledButton>
    </li>
  );
  return (
    <ul className="plan-history" aria-label={t('history')} data-plan-history>
      {continuedBy && link(continuedBy, next ? t('goesOnAs', { number: next.plan.number }) : t('goesOn'))}
      {continues && link(continues.run, t('cameAs', { number: continues.number }))}
      {shown.toReversed().map((change) => {
        const { id, text, reason, author, at, outcome, edit } = change;
        const undone = outcome === 'UNDONE';
        return (
          <li key={id} data-change={edit.action} data-in-force={outcome === 'IN_FORCE'}>
            <div>
              {outcome === 'DISPLACED' && <b>{t('displaced')} </b>}
              <span className={undone ? 'undone' : undefined}>{say(text)}</span>{' '}
              <Text span inherit c="dimmed">
                · <time title={moment(at, 'second')}>{minuteOfDay(at, timeZone)}</time> · {author}
                {reason && (
                  <>
                    {' '}
                    · <bdi>{reason}</bdi>
                  </>
                )}
              </Text>
            </div>
            {change === last && mayDispatch && (
              <Button
                size="compact-xs"
                variant="default"
                flex="none"
                data-undo
                onClick={() => openDraft({ action: 'UNDO', train: { run } })}
              >
                {t('undo')}…
              </Button>
            )}
          </li>
        );
      })}
      {(unfolded || shown.length < changes.length) && (
        <li>
          <UnstyledButton
            fz="xs"
            c="dimmed"
            td="underline"
            aria-expanded={unfolded}
            data-all-changes
            onClick={() => unfold(!unfolded)}
          >
            {unfolded ? t('shell:fold') : t('allChanges', { number: changes.length })}
          </UnstyledButton>
        </li>
      )}
    </ul>
  );
}
