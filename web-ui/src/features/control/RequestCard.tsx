import { Button, CloseButton, Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useLive, useNow, useStream } from '../../stream/live';
import { AUTOMATIC_AUTHOR } from '../commands/command';
import { type ControlRequest, partName, type Party, pending, RETURNING, useAnswering, type Verdict } from './control';

interface Props {
  request: ControlRequest;
  party: Party;
  dismiss: () => void;
}

/** A request as either party sees it, from the asking to its end. */
export function RequestCard({ request, party, dismiss }: Props) {
  const { t } = useTranslation('control');
  const say = usePhrase();
  const workplace = useWorkplace();
  const { id, proposal, author, from, state, cause, answeredBy } = request;
  const { change, object, minutes, remark } = proposal;
  const live = useLive();
  const yours = state === 'OPEN' && from !== party;
  const title = `${t(`terms:change.${change}`)} ${partName(object)}`;
  return (
    <section
      className="inbox-card"
      role={yours ? 'alert' : 'status'}
      aria-label={title}
      data-request={id}
      data-change={change}
      data-state={state}
      data-yours={yours || undefined}
    >
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <Text size="xs" c="dimmed" truncate>
          <b>{stationName(workplace, object)}</b> · {author === AUTOMATIC_AUTHOR ? t('card.periodOver') : author}
        </Text>
        {state === 'OPEN' && live && <TimeLeft until={request.until} />}
        {!pending(request) && <CloseButton size="sm" aria-label={t('shell:close')} onClick={dismiss} data-dismiss />}
      </Group>
      <Text fw={650} lh={1.25}>
        {title}
      </Text>
      {(minutes ?? remark) && (
        <Text size="sm">
          {[minutes && t('card.for', { minutes }), change === 'DEPARTURE' ? `${t('train')} ${remark}` : remark]
            .filter(Boolean)
            .join(' · ')}
        </Text>
      )}
      {state === 'OPEN' ? (
        <Answers request={request} yours={yours} />
      ) : (
        <Text size="sm" fw={550} c={state === 'DONE' || state === 'ACCEPTED' ? 'dimmed' : 'var(--dc-caution)'}>
          {[t(`terms:request.${state}`), answeredBy, cause && say(cause)].filter(Boolean).join(' · ')}
        </Text>
      )}
    </section>
  );
}

/** In real time, which is what the person has, however fast a simulator runs. */
function TimeLeft({ until }: { until: string }) {
  const now = useNow();
  const speed = Math.max(
    1,
    useStream((stream) => stream.speed),
  );
  const seconds = Math.max(0, Math.ceil((Date.parse(until) - (now ?? Infinity)) / 1000 / speed));
  return (
    <Text size="xs" c="dimmed" className="figures" role="timer" aria-live="off">
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
    </Text>
  );
}

function Answers({ request, yours }: { request: ControlRequest; yours: boolean }) {
  const { t } = useTranslation('control');
  const { session } = useWorkplace();
  const [remark, setRemark] = useState('');
  const live = useLive();
  const answering = useAnswering(request);
  const { change } = request.proposal;
  const mayImpose = !yours && session.role === 'SENIOR' && RETURNING.includes(change);
  const verdicts: Verdict[] = yours ? ['ACCEPT', 'DECLINE'] : mayImpose ? ['WITHDRAW', 'IMPOSE'] : ['WITHDRAW'];
  return (
    <>
      {(!yours || !live) && (
        <Text size="sm" c="dimmed">
          {t(live ? `card.waiting.${request.from}` : 'card.unknown')}
        </Text>
      )}
      <Group gap={6} grow preventGrowOverflow={false}>
        {verdicts.map((verdict) => (
          <Button
            key={verdict}
            size="xs"
            variant={verdict === 'ACCEPT' ? 'filled' : 'default'}
            disabled={!live || answering.isPending || (verdict === 'IMPOSE' && !remark.trim())}
            onClick={() => answering.mutate({ verdict, remark })}
            data-verdict={verdict}
          >
            {t(`verdict.${verdict}`, { context: change })}
          </Button>
        ))}
      </Group>
      {(yours || mayImpose) && (
        <TextInput
          size="xs"
          name="remark"
          maxLength={500}
          aria-label={t(mayImpose ? 'card.reason' : 'remark')}
          placeholder={t(mayImpose ? 'card.reason' : 'remark')}
          value={remark}
          onChange={(event) => setRemark(event.target.value)}
        />
      )}
      <Failure error={answering.error} />
    </>
  );
}
