import { Alert, Loader } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, ApiError, queries } from '../../api/http';
import { Dialog } from '../../shell/Dialog';
import { Failure } from '../../shell/Failure';
import { FormDialog } from '../../shell/FormDialog';
import { useWorkplace } from '../../shell/workplace';
import { railwayNow, useView } from '../../stream/live';
import { useLastKnown } from '../../stream/useLastKnown';
import { DetailFields } from './DetailFields';
import { type Particulars, UNKNOWN, useSummary } from './details';
import { close } from './opened';
import { changesOf, faultsOf, typedFrom } from './typedDetails';

/** Edits a train's details. Those of a train that is far from this area are not in its stream, and are fetched. */
export function DetailsForm({ run, number }: { run: string; number: string }) {
  const { t } = useTranslation('trains');
  const live = useLastKnown(useView('train-details', run));
  const [fetches] = useState(!live);
  const stored = useQuery({
    queryKey: ['trains', run, 'edit'],
    queryFn: () => api.get('/trains', { query: { name: run } }),
    enabled: fetches,
    gcTime: 0,
  });
  const title = `${number} · ${t('details.title')}`;
  if (fetches && !stored.data) {
    return (
      <Dialog title={title} size={720} close={close}>
        {stored.error ? <Failure error={stored.error} /> : <Loader size="sm" aria-label={t('shell:loading')} />}
      </Dialog>
    );
  }
  const details = live ?? stored.data?.find((found) => found.run === run)?.details;
  return <Form run={run} title={title} present={details?.particulars ?? UNKNOWN} />;
}

function Form({ run, title, present }: { run: string; title: string; present: Particulars }) {
  const { t } = useTranslation('trains');
  const { timeZone } = useWorkplace().line;
  const summary = useSummary();
  const [opened] = useState(present);
  const [typed, change] = useSetState(typedFrom(opened, timeZone));
  const saving = useMutation({
    mutationFn: (seen: Particulars) =>
      api.post('/trains/details', {
        body: { run, seen, details: changesOf(opened, typed, railwayNow() ?? Date.now(), timeZone) },
      }),
    onSuccess: close,
    onSettled: () => void queries.invalidateQueries({ queryKey: ['trains', run] }),
  });
  const stale = saving.error instanceof ApiError && saving.error.phrase?.code === 'details.stale';
  return (
    <FormDialog
      data-details-form
      size={720}
      title={title}
      action={t(stale ? 'details.overwrite' : 'graph:save')}
      ready={faultsOf(typed).length === 0}
      submit={() => saving.mutate(stale ? present : opened)}
      request={saving}
      close={close}
    >
      <DetailFields typed={typed} change={change} focused />
      {summary(present) !== summary(opened) && !saving.isPending && (
        <Alert color="gray" p="xs" role="status" data-changed-meanwhile>
          {t('details.meanwhile', { details: summary(present) || '—' })}
        </Alert>
      )}
    </FormDialog>
  );
}
