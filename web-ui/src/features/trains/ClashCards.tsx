import './trains.css';
import { Button, Group, Text, UnstyledButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay, timeOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { stationName, useAreaId, useWorkplace } from '../../shell/workplace';
import { useLive, useTopic } from '../../stream/live';
import { selectTrain } from '../graph/selection';
import { useMayDispatch } from '../shift/shift';
import { useDetailText } from './details';

type Clash = Schema<'Clash'>;

/** Asks the dispatcher about each message that differs from what was tracked or typed. */
export function ClashCards() {
  const clashes = useTopic('clash');
  const [live, mayAnswer] = [useLive(), useMayDispatch()];
  return live && mayAnswer && clashes.map((clash) => <ClashCard key={clash.id} clash={clash} />);
}

function ClashCard({ clash }: { clash: Clash }) {
  const { t } = useTranslation('trains');
  const path = { id: useAreaId(), clash: clash.id };
  const answering = useMutation({
    mutationFn: (take: boolean) => api.post('/areas/{id}/clashes/{clash}/answer', { path, body: { take } }),
  });
  return (
    <section className="inbox-card clash" role="alert" data-yours data-clash={clash.number}>
      <UnstyledButton onClick={() => selectTrain(clash.run)}>
        <Text size="sm" fw={620}>
          {t('clash.title', { number: clash.number })}
        </Text>
      </UnstyledButton>
      <table>
        <thead>
          <tr>
            <th>{clash.author ? t('clash.typed', { author: clash.author }) : t('clash.tracked')}</th>
            <th>{t('clash.reported', { sender: clash.sender.login })}</th>
          </tr>
        </thead>
        <Values clash={clash} />
      </table>
      <Group gap={6} grow>
        {[false, true].map((take) => (
          <Button
            key={String(take)}
            size="xs"
            px={4}
            variant="default"
            disabled={answering.isPending}
            data-answer={take ? 'take' : 'keep'}
            onClick={() => answering.mutate(take)}
          >
            {t(take ? 'clash.take' : 'clash.keep')}
          </Button>
        ))}
      </Group>
      <Failure error={answering.error} />
    </section>
  );
}

/** Each thing in question, with what stands and what is reported. */
function Values({ clash: { details, time, plan } }: { clash: Clash }) {
  const { t } = useTranslation('trains');
  const say = usePhrase();
  const text = useDetailText();
  const workplace = useWorkplace();
  const { timeZone } = workplace.line;
  const name = (station = '') => stationName(workplace, station);
  const pair = (label: string, present: string | undefined, reported: string) => (
    <tbody key={label}>
      <tr>
        <th colSpan={2}>{label}</th>
      </tr>
      <tr>
        <td data-present>{present === undefined || present === '' ? '—' : present}</td>
        <td data-reported>{reported || '—'}</td>
      </tr>
    </tbody>
  );
  if (time) {
    const { station, event, at } = time.reported;
    const label = `${t(`typing:event.${event}`)} · ${name(station)}`;
    return pair(label, time.present && timeOfDay(time.present, timeZone), timeOfDay(at, timeZone));
  }
  if (plan) {
    const { station, track, to, time: leaves } = plan.announcement ?? {};
    const from = track ? `${name(station)} (${track})` : name(station);
    const reported = leaves ? `${minuteOfDay(leaves, timeZone)} ${from} → ${name(to)}` : t('clash.withdrawn');
    return pair(t('clash.plan'), say(plan.present), reported);
  }
  return details?.reported.details.map((detail) =>
    pair(t(`label.${detail}`), text(details.present, detail), text(details.reported.values, detail)),
  );
}
