import { Alert, Button, FileButton, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { api, withQuery } from '../../api/http';
import { Card, Place, Quiet, Refusal, Timed } from './parts';
import { type PendingStep, type Status, useChange } from './simulator';

const LARGEST_FILE_KB = 256;

interface Wording {
  title: string;
  description: string;
}

interface Exercise extends Wording {
  id: string;
  translations: Record<string, Wording | undefined>;
  /** Why its file cannot be read. */
  problem?: string | null;
}

export function Scenarios({ pending }: { pending: PendingStep[] }) {
  const { t, i18n } = useTranslation('instructor');
  const exercises = useQuery({
    queryKey: ['exercises'],
    queryFn: () => api.get<Exercise[]>('/simulator/exercises'),
    select: (all) => all.map((exercise) => ({ ...exercise, ...exercise.translations[i18n.language] })),
  });
  const start = useChange(async (chosen: Exercise | File, id) => {
    if (!(chosen instanceof File))
      return api.post<Status>(withQuery(`/simulator/exercises/${encodeURIComponent(chosen.id)}`, { id }));
    if (chosen.size > LARGEST_FILE_KB * 1024) throw new Error(t('exercises.tooLarge', { limit: LARGEST_FILE_KB }));
    if (chosen.size === 0) throw new Error(t('exercises.empty'));
    return api.post<Status>(withQuery('/simulator/scenario', { name: chosen.name, id }), chosen);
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

function PendingSteps({ pending }: { pending: PendingStep[] }) {
  const { t } = useTranslation('instructor');
  const cancel = useChange(() => api.delete<Status>('/simulator/scenario'));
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
          const object = action.object ?? action.point ?? (action.number ? undefined : action.station);
          return (
            <Timed key={index} data-step={action.do} what={t(`do.${action.do}`)} at={at}>
              {action.fault && `${t(`fault.${action.fault}`)}, `}
              {object ? <Place object={object} /> : `${t('train')} ${action.train ?? action.number ?? ''}`}
            </Timed>
          );
        })}
      </ul>
    </Card>
  );
}
