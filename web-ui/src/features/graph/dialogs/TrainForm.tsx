import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, ApiError, currentRecord } from '../../../api/http';
import { nameOf, stationOf, stationPath } from '../../../api/line';
import type { Schema } from '../../../api/schema';
import type { Train } from '../../../api/views';
import { useWorkplace } from '../../../shell/workplace';
import { railwayNow, useTopic } from '../../../stream/live';
import { Form, Reason, textOf, useSending } from './Form';
import { openDialog, type TrainAction, useMayEdit } from './openDialog';

/** The server's objections to a new number that a person may overrule. */
const SHARED_NUMBER = ['proposal.number-planned', 'proposal.number-used'];

/** What the server has now, when it refuses a stale edit. */
type Present = Schema<'PresentTrain'>;

/** Assigns, changes, swaps or removes a number. */
export function TrainForm({ action, section, train }: { action: TrainAction; section: string; train?: Train }) {
  const { t } = useTranslation('graph');
  const { stations } = useWorkplace();
  const mayEdit = useMayEdit();
  const sending = useSending();
  const where = (id = '') => `${stations.get(stationOf(id))?.name ?? ''} ${nameOf(id)}`;
  const others = useTopic('train').filter(
    ({ run, sections }) => run !== train?.run && mayEdit(stationOf(sections[0] ?? '')),
  );
  const [opened] = useState(railwayNow);
  const [sent, setSent] = useState<Schema<'GivenEdit'>>();
  const shared = sending.error instanceof ApiError && SHARED_NUMBER.includes(sending.error.phrase?.code ?? '');
  const post = (edit: Schema<'GivenEdit'>) =>
    sending.mutate((id) =>
      api.post('/stations/{id}/train-edits', { path: stationPath(section), body: { id, ...edit } }),
    );
  const describe = ({ train: now }: Present) =>
    now ? `${now.number} · ${where(now.sections[0])}` : t('train.none', { place: where(section) });
  function submit(fields: FormData, present?: Present) {
    const text = (name: string) => textOf(fields, name);
    const seen = present ? present.train : train;
    const at = present ? railwayNow() : opened;
    const edit: Schema<'GivenEdit'> = {
      action,
      section,
      run: train?.run,
      reason: text('reason'),
      other: text('other'),
      number: text('number'),
      seen: { number: seen?.number ?? '', at: at === undefined ? undefined : new Date(at).toISOString() },
    };
    setSent(edit);
    post({ ...edit, unusedNumber: true });
  }
  return (
    <Form
      name={action}
      sending={sending}
      current={currentRecord(sending.error, '/stations/{id}/train-edits')}
      submit={submit}
      describe={describe}
      question={
        shared && sent
          ? {
              text: t('train.shared'),
              action: t('train.renumberAnyway'),
              confirm: () => post(sent),
              back: sending.reset,
            }
          : undefined
      }
      reopen={({ train: now }) =>
        openDialog({ type: 'train', action, section: now?.sections[0] ?? section, train: now ?? undefined })
      }
    >
      <Text size="lg" fw={650}>
        {train && `${train.number} · `}
        {where(section)}
      </Text>
      <Text size="sm">{t(`train.effect.${action}`)}</Text>
      {(action === 'assign' || action === 'renumber') && (
        <TextInput name="number" label={t('search.label')} required data-autofocus maxLength={12} autoComplete="off" />
      )}
      {action === 'swap' && (
        <NativeSelect
          name="other"
          label={t('train.other')}
          required
          data-autofocus
          data={[
            { value: '', label: '' },
            ...others.map(({ run, number, sections }) => ({ value: run, label: `${number} · ${where(sections[0])}` })),
          ]}
        />
      )}
      <Reason required={action !== 'assign'} />
    </Form>
  );
}
