import { Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, currentRecord } from '../../../api/http';
import { timeOfDay } from '../../../i18n/time';
import { useWorkplace } from '../../../shell/workplace';
import { useView } from '../../../stream/live';
import { type Correction, type ExecutedCall, isEstimated, keyOf } from '../model/records';
import { type ActualStop, stopOf } from '../model/threads';
import { nearestAt } from '../scale/calendar';
import { Form, Reason, textOf, useSending } from './Form';
import { openDialog } from './openDialog';

const TIMES = ['arrival', 'departure'] as const;

/** Corrects a call. Only the time of day is typed: the day is the one that lies nearest to the indicated time. */
export function TimesForm({ stop: { row } }: { stop: ActualStop }) {
  const { t } = useTranslation('graph');
  const { line, stations } = useWorkplace();
  const { call, visit, correction } = row;
  const sending = useSending();
  const live = useView('call', keyOf(row));
  const shown = (instant?: string | null) => (instant ? timeOfDay(instant, line.timeZone) : '');
  const [typed, setTyped] = useState({ arrival: shown(call.arrival), departure: shown(call.departure) });
  const edited = TIMES.filter((name) => (typed[name] && typed[name].padEnd(8, ':00')) !== shown(call[name]));

  function instant(name: (typeof TIMES)[number]) {
    const indicated = correction
      ? { arrival: correction.originalArrival, departure: correction.originalDeparture }
      : call;
    const near = Date.parse(indicated[name] ?? indicated.arrival ?? indicated.departure ?? '');
    return typed[name] ? new Date(nearestAt(typed[name], near, line.timeZone)).toISOString() : null;
  }

  function submit(fields: FormData, { call: { arrival, departure } }: ExecutedCall = row) {
    const time = (name: (typeof TIMES)[number]) => (edited.includes(name) ? instant(name) : undefined);
    const times = { arrival: time('arrival'), departure: time('departure') };
    const body = { run: call.run, visit, ...times, seen: { arrival, departure }, reason: textOf(fields, 'reason') };
    sending.mutate(() => api.post('/stations/{id}/corrections', { path: { id: call.station }, body }));
  }

  return (
    <Form
      name="times"
      sending={sending}
      current={currentRecord(sending.error, '/stations/{id}/corrections')}
      submit={submit}
      ready={edited.length > 0}
      changed={live && TIMES.some((name) => shown(live.call[name]) !== shown(call[name])) ? live : undefined}
      describe={({ call: now }) =>
        t('card.times', { arrival: shown(now.arrival) || '—', departure: shown(now.departure) || '—' })
      }
      reopen={(now) => openDialog({ type: 'times', stop: { ...stopOf(now.call), row: now } })}
    >
      <Text size="lg" fw={650}>
        {call.number} · {stations.get(call.station)?.name}
      </Text>
      <Group grow align="start">
        {TIMES.map((name) => (
          <TextInput
            key={name}
            name={name}
            label={t(`card.${name}`) + (isEstimated(row, name) ? ` ${t('card.estimated')}` : '')}
            placeholder="––:––:––"
            pattern="([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?"
            title={t('card.badTime')}
            autoComplete="off"
            data-autofocus={name === 'arrival' || undefined}
            value={typed[name]}
            onChange={({ target }) => setTyped({ ...typed, [name]: target.value.trim() })}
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
