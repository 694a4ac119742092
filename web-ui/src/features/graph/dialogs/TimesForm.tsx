import { Group, Text, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../../api/http';
import { timeOfDay } from '../../../i18n/time';
import { useWorkplace } from '../../../shell/workplace';
import type { Correction } from '../model/records';
import { type ActualStop, reached } from '../model/threads';
import { nearestAt } from '../scale/calendar';
import { Form, Reason, textOf, useSending } from './Form';

const TIMES = ['arrival', 'departure'] as const;

/** Corrects a call. Only the time of day is typed: the day is the one that lies nearest to the recorded time. */
export function TimesForm({ stop }: { stop: ActualStop }) {
  const { t } = useTranslation('graph');
  const { line, stations } = useWorkplace();
  const { call, visit, correction } = stop.row;
  const sending = useSending();
  const shown = (instant?: string | null) => (instant ? timeOfDay(instant, line.timeZone) : '');
  function submit(fields: FormData) {
    const [arrival, departure] = TIMES.map((name) => {
      const typed = textOf(fields, name);
      if (!typed) return undefined;
      if (typed.padEnd(8, ':00') === shown(call[name])) return call[name];
      return new Date(nearestAt(typed, stop[name] ?? reached(stop), line.timeZone)).toISOString();
    });
    const body = { run: call.run, visit, arrival, departure, reason: textOf(fields, 'reason') };
    sending.mutate(() => api.post(`/stations/${encodeURIComponent(call.station)}/corrections`, body));
  }
  return (
    <Form name="times" sending={sending} submit={submit}>
      <Text size="lg" fw={650}>
        {call.number} · {stations.get(call.station)?.name}
      </Text>
      <Group grow>
        {TIMES.map((name) => (
          <TextInput
            key={name}
            name={name}
            label={t(`card.${name}`)}
            placeholder="––:––:––"
            pattern="([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?"
            title="18:05:00"
            autoComplete="off"
            data-autofocus={name === 'arrival' || undefined}
            defaultValue={shown(call[name])}
          />
        ))}
      </Group>
      {correction && <Corrected correction={correction} />}
      <Reason />
    </Form>
  );
}

/** What the indications had given, and who changed it and why. */
export function Corrected({
  correction: { originalArrival, originalDeparture, author, reason, at },
}: {
  correction: Correction;
}) {
  const { t } = useTranslation('graph');
  const { timeZone } = useWorkplace().line;
  const time = (instant?: string | null) => (instant ? timeOfDay(instant, timeZone) : '—');
  return (
    <Text size="xs" c="dimmed" data-correction>
      ◆{' '}
      {t('card.corrected', { original: `${time(originalArrival)} / ${time(originalDeparture)}`, author, at: time(at) })}{' '}
      {reason}
    </Text>
  );
}
