import './form.css';
import { Button, Fieldset, Group, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { queries } from '../../../api/http';
import { Failure } from '../../../shell/Failure';
import { GRAPH_QUERY } from '../model/useThreads';
import { openDialog } from './opening';

/** The journal commits about a second behind the live picture. */
const STORED_MS = 2500;

/** Makes a dialog's request, and closes the dialog if it succeeds. */
export function useSending() {
  return useMutation({
    mutationFn: (request: () => Promise<unknown>) => request(),
    onSuccess() {
      openDialog(undefined);
      setTimeout(() => void queries.invalidateQueries({ queryKey: [GRAPH_QUERY] }), STORED_MS);
    },
  });
}

interface Props {
  name: string;
  sending: ReturnType<typeof useSending>;
  submit: (fields: FormData) => void;
  readOnly?: boolean;
  /** Buttons beside the usual two. */
  more?: ReactNode;
  children: ReactNode;
}

export function Form({ name, sending, submit, readOnly = false, more, children }: Props) {
  const { t } = useTranslation('graph');
  return (
    <form
      className="graph-form"
      data-graph-form={name}
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget));
      }}
    >
      <Fieldset variant="unstyled" disabled={readOnly}>
        <Stack gap="sm">
          {children}
          <Failure error={sending.error} />
        </Stack>
      </Fieldset>
      <Group gap="xs" mt="md">
        {!readOnly && more}
        <Button variant="default" ml="auto" onClick={() => openDialog(undefined)}>
          {t(readOnly ? 'shell:close' : 'shell:cancel')}
        </Button>
        {!readOnly && (
          <Button type="submit" loading={sending.isPending}>
            {t('save')}
          </Button>
        )}
      </Group>
    </form>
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
