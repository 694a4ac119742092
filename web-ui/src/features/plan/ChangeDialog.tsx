import './plan.css';
import { Alert, Button, CloseButton, Group, Loader, Text, TextInput } from '@mantine/core';
import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { nameOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { UnknownNote } from '../../shell/streamLoss';
import { useFocusReturn } from '../../shell/useFocusReturn';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { stationName, useWorkplace } from '../../shell/workplace';
import { railwayNow } from '../../stream/live';
import { ChangeFields } from './ChangeFields';
import { firstValues, formOf, needsReason, readForm } from './fields';
import { type Draft, openDraft, useOpened } from './opened';
import { type ActionOption, type PlanOptions, useOptions } from './options';
import { Preview } from './Preview';
import { useChange } from './useChange';

const USUAL_REASONS = ['late', 'locomotive', 'crew', 'works'];

const close = () => openDraft(undefined);

/**
 * The one form for every change of a plan. It leaves the page in use, since the graph shows its preview,
 * and closes on a move to another area or to the replay.
 */
export function ChangeDialog() {
  const { draft, drafts } = useOpened();
  const { id } = useWorkplace().area;
  const replaying = useAddress().screen === 'replay';
  useEffect(close, [id, replaying]);
  return draft && <Frame key={drafts} draft={draft} />;
}

function Frame({ draft }: { draft: Draft }) {
  const { t } = useTranslation('plan');
  const say = usePhrase();
  const workplace = useWorkplace();
  const { action, train } = draft;
  const { data, error, refetch, isFetchedAfterMount } = useOptions(train);
  const options = isFetchedAfterMount ? data : undefined;
  const option = options?.options.find((each) => each.action === action);
  const frame = useRef<HTMLElement>(null);
  useFocusReturn();
  useEffect(() => frame.current?.focus(), []);
  const place = train.section && `${stationName(workplace, train.section)} ${nameOf(train.section)}`;
  const title = [options?.run ? options.number : place, t(`action.${action}`)].filter(Boolean).join(' · ');
  return (
    <section
      ref={frame}
      className="plan-dialog"
      role="dialog"
      tabIndex={-1}
      aria-label={title}
      data-plan-change={action}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <header>
        <b>{title}</b>
        <CloseButton aria-label={t('shell:close')} onClick={close} />
      </header>
      <UnknownNote />
      {options && option && !option.refusal ? (
        <ChangeForm draft={draft} options={options} option={option} outdated={refetch} />
      ) : (
        <div className="plan-body">
          {!options && !error && <Loader size="xs" aria-label={t('shell:loading')} />}
          <Failure error={error} />
          {option?.refusal && (
            <Alert color="yellow" p="xs" data-obstacle={option.refusal.code}>
              {say(option.refusal)}
            </Alert>
          )}
        </div>
      )}
    </section>
  );
}

interface FormProps {
  draft: Draft;
  options: PlanOptions;
  option: ActionOption;
  outdated: () => unknown;
}

function ChangeForm({ draft: { action, train, near, to }, options: { run, revision }, option, outdated }: FormProps) {
  const { t } = useTranslation('plan');
  const { timeZone } = useWorkplace().line;
  const [values, setValues] = useState(() => ({ ...firstValues(option, near), ...(to && { to }) }));
  const [reason, setReason] = useState('');
  const form = formOf(action, !run);
  const { edit, wrong } = readForm(form, values, railwayNow() ?? Date.now(), timeZone);
  const which = run ? { run, revision } : train;
  const { preview, refusal, sending, accept } = useChange(edit && { action, ...which, ...edit }, outdated);
  const submit = useSingleSubmit(() => accept(reason.trim()), sending.isPending);
  const ready = preview !== undefined && (!needsReason(action) || reason.trim() !== '');
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => element.current?.querySelector<HTMLElement>('input, select, [type=submit]')?.focus(), []);
  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        if (ready) submit();
      }}
    >
      <ChangeFields
        option={option}
        fields={form.fields}
        values={values}
        wrong={wrong}
        change={(next) => {
          setValues(next);
          if (!sending.isPending) sending.reset();
        }}
      />
      <div className="plan-body" aria-live="polite">
        {preview && <Preview preview={preview} />}
        <Failure error={refusal} />
        {edit && !preview && !refusal && <Loader size="xs" aria-label={t('shell:loading')} />}
        {!edit && (
          <Text size="sm" c="dimmed">
            {t(`about.${action}`)}
          </Text>
        )}
      </div>
      <footer>
        {action !== 'RUN_TO' && (
          <TextInput
            size="xs"
            name="reason"
            label={t('graph:reason')}
            withAsterisk={needsReason(action)}
            maxLength={200}
            autoComplete="off"
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
        )}
        {needsReason(action) && (
          <Group gap={4}>
            {USUAL_REASONS.map((usual) => (
              <Button
                key={usual}
                size="compact-xs"
                variant="default"
                fw={400}
                data-usual-reason={usual}
                onClick={() => setReason(t(`reason.${usual}`))}
              >
                {t(`reason.${usual}`)}
              </Button>
            ))}
          </Group>
        )}
        <Failure error={sending.error?.message === refusal?.message ? null : sending.error} />
        <Group gap="xs" justify="end">
          <Button size="xs" variant="default" onClick={close}>
            {t('shell:close')}
          </Button>
          <Button size="xs" type="submit" disabled={!ready} loading={sending.isPending} data-accept-change>
            {t('accept')}
          </Button>
        </Group>
      </footer>
    </form>
  );
}
