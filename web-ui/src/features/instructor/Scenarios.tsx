import { Alert, Button, FileButton, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';
import { Card, Place, Quiet, Refusal, Timed } from './parts';
import { type PendingStep, useChange } from './simulator';

const LARGEST_FILE_KB = 256;

type Exercise = Schema<'Entry'>;

export function Scenarios({ pending }: { pending: PendingStep[] }) {
  const { t, i18n } = useTranslation('instructor');
  const exercises = useQuery({
    queryKey: ['exercises'],
    queryFn: () => api.get('/simulator/exercises'),
    select: (all) => all.map((exercise) => ({ ...exercise, ...exercise.translations[i18n.language] })),
  });
  const start = useChange(async (chosen: Exercise | File, id) => {
    if (!(chosen instanceof File))
      return api.post('/simulator/exercises/{id}', { path: { id: chosen.id }, query: { id } });
    if (chosen.size > LARGEST_FILE_KB * 1024) throw new Error(t('exercises.tooLarge', { limit: LARGEST_FILE_KB }));
    if (chosen.size === 0) throw new Error(t('exercises.empty'));
    return api.post('/simulator/scenario', { query: { name: chosen.name, id }, body: chosen });
  });
  // Without a reset, a file that has been corrected could not be chosen a second time.
  const reset = useRef<() => void>(null);
  const name = start.variables instanceof File ? start.variables.name : start.variables?.title;
  return (
    <>
      <Card
        id="exercises"
        aside={
          <FileButton
            name="scenario"
            accept=".yaml,.yml"
            resetRef={reset}
            onChange={(file) => file && start.mutate(file, { onSettled: () => reset.current?.() })}
          >
            {(props) => (
              <Button {...props} size="compact-xs" variant="default" leftSection={<IconUpload size={13} />}>
                {t('exercises.file')}
              </Button>
            )}
          </FileButton>
        }
      >
        {start.isSuccess && (
          <Alert p="xs" role="status" data-started>
            {t('exercises.started', { name })}
          </Alert>
        )}
        <Refusal error={start.error ?? exercises.error} />
        {exercises.data?.length === 0 && <Quiet>{t('exercises.none')}</Quiet>}
        <ul className="instructor-list">
          {exercises.data?.map((exercise) => (
            <li key={exercise.id} data-exercise={exercise.id}>
              <div>
                <b>{exercise.title}</b>
                <Text size="sm" c={exercise.problem ? 'var(--dc-red)' : 'dimmed'} style={{ whiteSpace: 'pre-line' }}>
                  {exercise.problem ?? exercise.description}
                </Text>
              </div>
              <Button
                size="compact-xs"
                flex="none"
                disabled={Boolean(exercise.problem) || start.isPending}
                onClick={() => start.mutate(exercise)}
              >
                {t('exercises.run')}
              </Button>
            </li>
          ))}
        </ul>
      </Card>
      {pending.length > 0 && <PendingSteps pending={pending} />}
    </>
  );
}

/** What a step acts on. */
function subjectOf(action: PendingStep['action']): { object: string } | { train: string } | { typist: string } {
  if ('by' in action) return { typist: action.by };
  if ('object' in action) return { object: action.object };
  if ('point' in action) return { object: action.point };
  if ('number' in action) return { train: action.number };
  return 'station' in action ? { object: action.station } : { train: action.train };
}

function PendingSteps({ pending }: { pending: PendingStep[] }) {
  const { t } = useTranslation('instructor');
  const cancel = useChange(() => api.delete('/simulator/scenario'));
  return (
    <Card
      id="pending"
      aside={
        <Button size="compact-xs" variant="default" data-drop-steps onClick={() => cancel.mutate()}>
          {t('pending.drop')}
        </Button>
      }
    >
      <Refusal error={cancel.error} />
      <ul className="instructor-list">
        {pending.map(({ at, action }, index) => {
          const subject = subjectOf(action);
          return (
            <Timed key={index} data-step={action.do} what={t(`do.${action.do}`)} at={at}>
              {'fault' in action && `${t(`fault.${action.fault}`)}, `}
              {'object' in subject && <Place object={subject.object} />}
              {'train' in subject && `${t('train')} ${subject.train}`}
              {'typist' in subject && t(`typing.${subject.typist}`)}
            </Timed>
          );
        })}
      </ul>
    </Card>
  );
}
