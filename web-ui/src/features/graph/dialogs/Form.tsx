import './form.css';
import { Alert, Button, Fieldset, Group, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../../api/useCreation';
import { queries } from '../../../api/http';
import { Failure, failureText } from '../../../shell/Failure';
import { useSingleSubmit } from '../../../shell/useSingleSubmit';
import { GRAPH_QUERY } from '../model/useThreads';
import { openDialog, useDialog } from './openDialog';

/** The journal commits about a second behind the live picture. */
const STORED_MS = 2500;

/** Makes a dialog's request, with the id for whatever it creates, and closes the dialog if it succeeds. */
export function useSending() {
  const [opening] = useState(useDialog.getState().opening);
  return useCreation(
    (id, request: (id: string) => Promise<unknown>) => request(id),
    () => {
      if (useDialog.getState().opening === opening) openDialog(undefined);
      setTimeout(() => void queries.invalidateQueries({ queryKey: [GRAPH_QUERY] }), STORED_MS);
    },
  );
}

/** What a form asks before an act that takes something away or may mislead. */
export interface Question {
  text: string;
  action: string;
  confirm: () => void;
  back: () => void;
}

interface Props<Current> {
  name: string;
  sending: ReturnType<typeof useSending>;
  /** The record as it is now, if the server has refused the edit as stale. */
  current: Current | undefined;
  /** `current` is given when the person has seen the conflict and chosen to apply their edits over that record. */
  submit: (fields: FormData, current?: Current) => void;
  /** A record in words. */
  describe: (current: Current) => string;
  /** Opens the form afresh on a record. */
  reopen: (current: Current) => void;
  /** The record as the stream has it, if that differs from what the form opened with. */
  changed?: Current;
  ready?: boolean;
  readOnly?: boolean;
  question?: Question;
  /** Buttons beside the usual two. */
  more?: ReactNode;
  children: ReactNode;
}

/** A form that edits a record which other people, or the railway, may change while it is open. */
export function Form<Current>(props: Props<Current>) {
  const { name, sending, describe, reopen, changed, ready = true, readOnly = false, question, more, children } = props;
  const { t } = useTranslation('graph');
  const submit = useSingleSubmit(props.submit, sending.isPending);
  const { current } = props;
  const { error } = sending;
  const cancel = (
    <Button variant="default" ml="auto" onClick={() => openDialog(undefined)}>
      {t(readOnly ? 'shell:close' : 'shell:cancel')}
    </Button>
  );
  return (
    <form
      className="graph-form"
      data-graph-form={name}
      onSubmit={(event) => {
        event.preventDefault();
        if (ready && !question && !current) submit(new FormData(event.currentTarget));
      }}
    >
      <Fieldset variant="unstyled" disabled={readOnly || question !== undefined}>
        <Stack gap="sm">{children}</Stack>
      </Fieldset>
      {error && current ? (
        <Stack gap="sm" mt="sm">
          <Alert color="yellow" p="xs" data-edit-conflict>
            <Text size="sm" fw={650}>
              {t('conflict.title')}
            </Text>
            {failureText(t, error)}
            <Text size="sm" fw={600}>
              {t('conflict.now', { record: describe(current) })}
            </Text>
          </Alert>
          <Group gap="xs">
            <Button variant="default" data-reopen onClick={() => reopen(current)}>
              {t('conflict.reopen')}
            </Button>
            {cancel}
            {!question && (
              <Button
                data-overwrite
                disabled={!ready}
                onClick={({ currentTarget: { form } }) => form?.reportValidity() && submit(new FormData(form), current)}
              >
                {t('conflict.overwrite')}
              </Button>
            )}
          </Group>
        </Stack>
      ) : (
        <Stack gap="sm" mt="sm">
          {changed && !sending.isPending && (
            <Alert color="gray" p="xs" role="status" data-changed-meanwhile>
              {t('conflict.meanwhile')}
              <Text size="sm" fw={600}>
                {t('conflict.now', { record: describe(changed) })}
              </Text>
            </Alert>
          )}
          <Failure error={error} />
          {question ? (
            <Asking question={question} pending={sending.isPending} />
          ) : (
            <Group gap="xs" mt={4}>
              {!readOnly && more}
              {cancel}
              {!readOnly && (
                <Button type="submit" disabled={!ready} loading={sending.isPending}>
                  {t('save')}
                </Button>
              )}
            </Group>
          )}
        </Stack>
      )}
    </form>
  );
}

/** Asks for confirmation. The focus starts on the Back button, so that a second Enter confirms nothing. */
function Asking({ question: { text, action, confirm, back }, pending }: { question: Question; pending: boolean }) {
  const { t } = useTranslation('graph');
  const confirmOnce = useSingleSubmit(confirm, pending);
  return (
    <>
      <Alert color="yellow" p="xs" data-question>
        {text}
      </Alert>
      <Group gap="xs" justify="end">
        <Button variant="default" autoFocus data-back onClick={back}>
          {t('back')}
        </Button>
        <Button color="red.9" loading={pending} data-confirm-act onClick={() => confirmOnce()}>
          {action}
        </Button>
      </Group>
    </>
  );
}

export function Reason({ required = true }: { required?: boolean }) {
  const { t } = useTranslation('graph');
  return <TextInput name="reason" label={t('reason')} required={required} maxLength={200} autoComplete="off" />;
}

export function textOf(fields: FormData, name: string): string {
  const value = fields.get(name);
  return typeof value === 'string' ? value.trim() : '';
}
