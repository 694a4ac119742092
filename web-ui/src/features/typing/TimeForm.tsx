import { Button, Group, NativeSelect, SegmentedControl, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, queries } from '../../api/http';
import { useCreation } from '../../api/useCreation';
import { minuteOfDay, timeOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { FormDialog } from '../../shell/FormDialog';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useNow } from '../../stream/live';
import { readTime } from './readTime';
import { type Form, openForm, type TypedEvent, typedTime } from './typing';

const close = () => openForm(undefined);

function done(): void {
  close();
  for (const list of ['expected', 'register', 'coming']) void queries.invalidateQueries({ queryKey: [list] });
}

/** One time of one call. Left as it opens, it says that the train does now what was expected of it. */
export function TimeForm({ form: { stations, train } }: { form: Form }) {
  const { t } = useTranslation('typing');
  const workplace = useWorkplace();
  const { timeZone, lineSections } = workplace.line;
  const now = useNow();
  const [station, setStation] = useInputState(stations[0] ?? '');
  const [number, setNumber] = useInputState('');
  const [chosenEvent, setEvent] = useState<TypedEvent>(train?.event ?? 'ARRIVAL');
  const [chosenTrack, setTrack] = useInputState(train?.track ?? '');
  const [chosenWay, setWay] = useInputState(train?.onward ?? '');
  const [text, setText] = useState<string>();

  const tracks = workplace.stations.get(station)?.tracks.map(({ name }) => name) ?? [];
  const ways = lineSections
    .filter(({ from, to }) => from === station || to === station)
    .map(({ id, from, to }) => ({ value: id, far: from === station ? to : from }))
    .map(({ value, far }, _, all) => {
      const name = far ? stationName(workplace, far) : t('beyond');
      return { value, label: all.filter((other) => other.far === far).length > 1 ? `${name} (${value})` : name };
    });
  const event = tracks.length === 0 ? 'PASS' : chosenEvent;
  const track = tracks.includes(chosenTrack) ? chosenTrack : '';
  const way = ways.some(({ value }) => value === chosenWay) ? chosenWay : '';
  const replaces = typedTime(train, event);
  // A time that was skipped is not the present one, so it must be given.
  const untouched = replaces
    ? timeOfDay(replaces, timeZone)
    : train?.stage === 'MISSED'
      ? ''
      : now && minuteOfDay(now, timeZone);
  const shown = text ?? (untouched || '');
  const read = now === undefined ? undefined : readTime(shown, now, timeZone);
  const at = text === undefined || read === undefined ? replaces : new Date(read).toISOString();
  const path = { id: station };
  const call = train ? { run: train.run, visit: train.visit } : { number };
  const typing = useCreation(
    (id) =>
      api.post('/stations/{id}/typed-times', {
        path,
        body: { id, ...call, event, at, replaces, track: track || undefined, onward: way || undefined },
      }),
    done,
  );
  const withdrawing = useCreation(
    (id) =>
      api.post('/stations/{id}/typed-times/withdrawals', {
        path,
        body: { id, run: train?.run, visit: train?.visit, event },
      }),
    done,
  );
  const typist =
    event === 'ARRIVAL' ? train?.row?.typedArrival : (train?.row?.typedDeparture ?? train?.row?.typedArrival);
  const planned = event === 'ARRIVAL' ? train?.planned?.arrival : train?.planned?.departure;
  const automatic = { value: '', label: t('automatic') };
  return (
    <FormDialog
      data-time-form
      title={[
        train ? t('train', { number: train.number }) : t('other'),
        ...(stations.length > 1 ? [] : [stationName(workplace, station)]),
      ].join(' · ')}
      action={replaces ? t('correct') : t(`action.${event}`)}
      ready={read !== undefined && (train !== undefined || number.trim() !== '')}
      submit={typing.mutate}
      request={typing}
      close={close}
    >
      {!train && (
        <Group grow align="start">
          <TextInput
            name="number"
            label={t('number')}
            value={number}
            onChange={setNumber}
            maxLength={12}
            autoComplete="off"
            withAsterisk
            data-autofocus
          />
          {stations.length > 1 && (
            <NativeSelect
              name="station"
              label={t('station')}
              value={station}
              onChange={setStation}
              data={stations.map((id) => ({ value: id, label: stationName(workplace, id) }))}
            />
          )}
        </Group>
      )}
      {tracks.length > 0 && (
        <SegmentedControl
          name="event"
          aria-label={t('what')}
          value={event}
          onChange={(value) => setEvent(value as TypedEvent)}
          data={['ARRIVAL', 'DEPARTURE', 'PASS'].map((value) => ({ value, label: t(`event.${value}`) }))}
        />
      )}
      <Group grow align="start">
        <TextInput
          name="time"
          label={t('time')}
          description={planned && t('planned', { time: minuteOfDay(planned, timeZone) })}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          placeholder={t('format')}
          inputMode="numeric"
          autoComplete="off"
          value={shown}
          error={text !== undefined && text.length > 3 && read === undefined && t('noTime')}
          onChange={({ target }) => setText(target.value)}
          onFocus={({ target }) => target.select()}
          data-autofocus={train ? true : undefined}
        />
        {tracks.length > 0 && (
          <NativeSelect
            name="track"
            label={t('track')}
            value={track}
            onChange={setTrack}
            data={train?.track ? tracks : [automatic, ...tracks]}
          />
        )}
      </Group>
      {event !== 'ARRIVAL' && (
        <NativeSelect
          name="onward"
          label={t('onward')}
          value={way}
          onChange={setWay}
          data={train?.onward ? ways : [automatic, ...ways]}
        />
      )}
      {replaces && typist && (
        <Group justify="space-between" wrap="nowrap">
          <Text size="sm" c="dimmed">
            {t('typedAt', { author: typist.author, time: minuteOfDay(typist.at, timeZone) })}
          </Text>
          <Button
            size="xs"
            flex="none"
            variant="default"
            loading={withdrawing.isPending}
            onClick={() => withdrawing.mutate()}
            data-withdraw
          >
            {t('withdraw')}
          </Button>
        </Group>
      )}
      <Failure error={withdrawing.error} />
    </FormDialog>
  );
}
