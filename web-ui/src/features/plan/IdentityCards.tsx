import { Button, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { nameOf, stationOf, stationPath } from '../../api/line';
import type { Topics } from '../../api/views';
import { useCreation } from '../../api/useCreation';
import { minuteOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useLive, useTopic } from '../../stream/live';
import { openDialog, useMayEdit } from '../graph/dialogs/openDialog';
import { useMayDispatch } from '../shift/shift';

/** Asks the dispatcher and the station's duty officer which train has appeared, where it could be more than one. */
export function IdentityCards() {
  const { role } = useWorkplace().session;
  const [live, mayEdit, mayDispatch] = [useLive(), useMayEdit(), useMayDispatch()];
  const questions = useTopic('identity-question').filter(({ section }) => mayEdit(stationOf(section)));
  if (!live || !(mayDispatch || role === 'DUTY')) return null;
  return questions.map((question) => <IdentityCard key={question.section} question={question} />);
}

function IdentityCard({ question: { section, candidates } }: { question: Topics['identity-question'] }) {
  const { t } = useTranslation('plan');
  const workplace = useWorkplace();
  const train = useTopic('train').find(({ sections }) => sections.includes(section));
  const answering = useCreation((id, number: string) =>
    api.post('/stations/{id}/train-edits', {
      path: stationPath(section),
      body: { id, action: 'assign', section, number, seen: train && { number: train.number } },
    }),
  );
  return (
    <section className="inbox-card" role="alert" data-yours data-identity-question={section}>
      <Text size="sm" fw={620}>
        {t('identity.question', { section: nameOf(section), station: stationName(workplace, section) })}
      </Text>
      <Group gap={4}>
        {candidates.map(({ run, number, to, leaves }) => (
          <Button
            key={run}
            size="compact-xs"
            variant="default"
            fw={400}
            disabled={answering.isPending}
            data-candidate={number}
            onClick={({ detail }) => detail < 2 && answering.mutate(number)}
          >
            <span>
              <b>{number}</b> · {minuteOfDay(leaves, workplace.line.timeZone)} → {stationName(workplace, to)}
            </span>
          </Button>
        ))}
        <Button
          size="compact-xs"
          variant="subtle"
          data-other-number
          onClick={() => openDialog({ type: 'train', action: 'assign', section, train })}
        >
          {t('identity.other')}…
        </Button>
      </Group>
      <Failure error={answering.error} />
    </section>
  );
}
