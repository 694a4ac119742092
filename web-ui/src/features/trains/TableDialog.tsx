import './trains.css';
import { Alert, Button, FileButton, Group, Loader, Text, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { uuid } from '../../api/uuid';
import { Failure } from '../../shell/Failure';
import { FormDialog } from '../../shell/FormDialog';
import { copyInMemory } from '../timetable/imports';
import { Problems } from '../timetable/Problems';
import { close } from './opened';
import { TableRows } from './TableRows';

/** A table as it was pasted or chosen. It is sent under one id, however often. */
interface Source {
  id: string;
  file: File;
  pasted?: string;
}

/** Previews a pasted or uploaded table of trains, and sends it if every row is sound. */
export function TableDialog() {
  const { t } = useTranslation('trains');
  const [source, setSource] = useState<Source>();
  const [settled] = useDebouncedValue(source, 400);
  const preview = useQuery({
    queryKey: ['train-table', settled?.id],
    queryFn: () =>
      settled && api.post('/train-messages/table/preview', { query: { name: settled.file.name }, body: settled.file }),
    enabled: settled !== undefined,
    gcTime: 0,
  });
  const sending = useMutation({
    mutationFn: ({ id, file }: Source) =>
      api.post('/train-messages/table', { query: { name: file.name, id }, body: file }),
    onError: () => void preview.refetch(),
  });
  const choose = (file: File | undefined, pasted?: string) => {
    setSource(file && { id: uuid(), file, pasted });
    sending.reset();
  };
  const result = sending.data ?? (source === settled ? preview.data : undefined);
  const done = sending.data?.sound ?? false;
  return (
    <FormDialog
      data-table-form
      size={980}
      title={t('table.title')}
      action={t(sending.data && !done ? 'table.sendAgain' : 'table.send')}
      ready={!done && result !== undefined && (result.sound || result.sent)}
      submit={() => source && sending.mutate(source)}
      request={sending}
      close={close}
    >
      <Textarea
        name="table"
        data-autofocus
        rows={4}
        wrap="off"
        spellCheck={false}
        classNames={{ input: 'train-table-text' }}
        label={t('table.paste')}
        description={t('table.columns')}
        placeholder={t('table.example')}
        value={source?.pasted ?? ''}
        onChange={({ target: { value } }) =>
          choose(value === '' ? undefined : new File([value], t('table.pasted')), value)
        }
      />
      <Group gap="xs">
        <FileButton
          accept=".csv,.tsv,.txt,.xlsx"
          inputProps={{ onClick: ({ currentTarget }) => (currentTarget.value = '') }}
          onChange={(file) => file && void copyInMemory(file).then(choose)}
        >
          {(button) => (
            <Button {...button} size="xs" variant="default">
              {t('table.file')}…
            </Button>
          )}
        </FileButton>
        {source && source.pasted === undefined && <Text size="sm">{source.file.name}</Text>}
        {source && !result && !preview.error && <Loader size={14} aria-label={t('shell:loading')} />}
      </Group>
      <Failure error={preview.error} />
      {result && result.problems.length > 0 && <Problems problems={result.problems} unread={false} />}
      {result && result.rows.length > 0 && <TableRows rows={result.rows} sent={result.sent} />}
      {result && (result.sent || !result.sound) && (
        <Alert color={done ? 'green' : 'yellow'} p="xs" role="status" data-table-sent={result.sent}>
          {t(done ? 'table.sent' : result.sent ? 'table.partly' : 'table.unsound')}
        </Alert>
      )}
    </FormDialog>
  );
}
