import { Button, Group, NativeSelect, NumberInput, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../../api/http';
import { uuid } from '../../../api/uuid';
import { instantAt, wallClock } from '../../../i18n/time';
import { useWorkplace } from '../../../shell/workplace';
import { railwayNow } from '../../../stream/live';
import { Form, useSending } from '../dialogs/Form';
import { useMayEdit } from '../dialogs/opening';
import { type Place, tracksOf } from '../scale/rows';
import { type Annotation, lineTracksAt, type Mark, placeOf, siteOf, type Subject } from './annotation';

/** Enters a mark or, given its annotation, changes it. Whoever may do neither can still read it. */
export function MarkForm({ mark: given, annotation }: { mark: Mark; annotation?: Annotation }) {
  const { t } = useTranslation('graph');
  const { timeZone } = useWorkplace().line;
  const [id] = useState(annotation?.id ?? uuid);
  const [mark, setMark] = useState(given);
  const change = (part: Partial<Mark>) => setMark({ ...mark, ...part });
  const { kind } = mark.subject;
  const lasts = kind === 'possession' || kind === 'restriction';
  const allowed = useMayEdit()(mark.place.station, kind);
  const sending = useSending();
  const path = `/annotations/${id}`;
  const save = (wanted: Mark) =>
    sending.mutate(() => api.put(path, lasts ? wanted : { ...wanted, until: wanted.from }));
  const more = annotation && (
    <>
      <Button
        variant="subtle"
        color="gray"
        px="xs"
        data-withdraw-mark
        onClick={() => sending.mutate(() => api.delete(path))}
      >
        {t('mark.withdraw')}
      </Button>
      {lasts && annotation.phase === 'IN_FORCE' && (
        <Button
          variant="default"
          data-end-mark
          onClick={() => save({ ...mark, until: new Date(railwayNow() ?? Date.now()).toISOString() })}
        >
          {t('mark.endNow')}
        </Button>
      )}
    </>
  );
  return (
    <Form name="mark" sending={sending} submit={() => save(mark)} readOnly={!allowed} more={more}>
      <PlaceChoice mark={mark} fixed={annotation !== undefined} change={change} />
      <Group grow>
        <Moment
          name="from"
          label={t(lasts ? 'mark.from' : 'mark.at')}
          value={mark.from}
          change={(from) => change({ from })}
        />
        {lasts && (
          <Moment name="until" label={t('mark.until')} value={mark.until} change={(until) => change({ until })} />
        )}
      </Group>
      <Particulars key={siteOf(mark.place)} mark={mark} change={(subject) => change({ subject })} />
      <TextInput
        name="text"
        data-autofocus
        label={t('mark.text')}
        required={kind === 'note'}
        maxLength={300}
        autoComplete="off"
        value={mark.text}
        onChange={({ target }) => change({ text: target.value })}
      />
      <Text size="xs" c="dimmed">
        {lasts && `${t(`mark.effect.${kind}`)} `}
        {annotation &&
          t('mark.history', {
            author: annotation.author,
            changedBy: annotation.changedBy,
            changed: wallClock(annotation.changed, timeZone).replace('T', ' '),
          })}
      </Text>
    </Form>
  );
}

/** A time on the line's clock. One that is left alone keeps its seconds. */
function Moment({
  name,
  label,
  value,
  change,
}: {
  name: string;
  label: string;
  value: string;
  change: (instant: string) => void;
}) {
  const { timeZone } = useWorkplace().line;
  return (
    <TextInput
      type="datetime-local"
      name={name}
      label={label}
      required
      min="2000-01-01T00:00"
      max="2999-12-31T23:59"
      defaultValue={wallClock(value, timeZone).slice(0, 16)}
      onChange={({ target }) =>
        target.validity.valid && change(new Date(instantAt(target.value, timeZone)).toISOString())
      }
    />
  );
}

function PlaceChoice({
  mark: { place, subject },
  fixed,
  change,
}: {
  mark: Mark;
  fixed: boolean;
  change: (part: Partial<Mark>) => void;
}) {
  const { t } = useTranslation('graph');
  const { line, stations } = useWorkplace();
  const mayEdit = useMayEdit();
  const name = (id?: string | null) => stations.get(id ?? '')?.name ?? [];
  const onward = line.lineTracks.flatMap((track) => placeOf(track) ?? []);
  const all = line.stations.flatMap(({ id }): Place[] => [
    { station: id },
    ...onward.filter(({ station }) => station === id),
  ]);
  const choices = new Map(
    all.flatMap((each) => {
      const own = ownSide(each, (station) => mayEdit(station, subject.kind));
      return own || siteOf(each) === siteOf(place)
        ? [[siteOf(each), { own, label: [each.station, each.toward].flatMap(name).join(' — ') }]]
        : [];
    }),
  );
  const station = stations.get(place.station);
  const tracks = place.toward ? lineTracksAt(line, place).map((track) => track.name) : station ? tracksOf(station) : [];
  return (
    <Group grow>
      <NativeSelect
        name="place"
        label={t('mark.place')}
        disabled={fixed}
        data={[...choices].map(([value, { label }]) => ({ value, label }))}
        value={siteOf(place)}
        onChange={({ target }) =>
          change({
            place: choices.get(target.value)?.own ?? place,
            subject: subject.kind === 'restriction' ? { ...subject, stretch: null } : subject,
          })
        }
      />
      {subject.kind !== 'delay' && (
        <NativeSelect
          name="track"
          label={t('mark.track')}
          disabled={fixed}
          data={[{ value: '', label: t('mark.allTracks') }, ...tracks]}
          value={place.track ?? ''}
          onChange={({ target }) => change({ place: { ...place, track: target.value || null } })}
        />
      )}
    </Group>
  );
}

/** A place named from a station that the person works, if it has one. */
export function ownSide(place: Place, works: (station: string) => boolean): Place | undefined {
  if (works(place.station)) return place;
  return place.toward && works(place.toward) ? { ...place, station: place.toward, toward: place.station } : undefined;
}

function Particulars({ mark: { subject, place }, change }: { mark: Mark; change: (subject: Subject) => void }) {
  const { t } = useTranslation('graph');
  const { stations } = useWorkplace();
  if (subject.kind === 'delay') {
    const causes = Object.entries(t('terms:delayCause', { returnObjects: true }) as Record<string, string>);
    return (
      <Group grow>
        <NativeSelect
          name="cause"
          label={t('mark.cause', { number: subject.number })}
          data={causes.map(([value, label]) => ({ value, label }))}
          value={subject.cause}
          onChange={({ target }) => change({ ...subject, cause: target.value })}
        />
        <NumberInput
          name="minutes"
          label={t('mark.minutes')}
          required
          min={1}
          allowDecimal={false}
          defaultValue={subject.minutes}
          onChange={(minutes) => change({ ...subject, minutes: Number(minutes) })}
        />
      </Group>
    );
  }
  if (subject.kind !== 'restriction') return null;
  const ordinates = [place.station, place.toward].flatMap((id) => stations.get(id ?? '')?.ordinate ?? []);
  const whole = { low: Math.min(...ordinates), high: Math.max(...ordinates) };
  const stretch = subject.stretch ?? whole;
  return (
    <Group grow>
      <NumberInput
        name="speed"
        label={t('mark.speedLabel')}
        required
        min={5}
        step={5}
        allowDecimal={false}
        defaultValue={subject.speedKmh}
        onChange={(speed) => change({ ...subject, speedKmh: Number(speed) })}
      />
      {place.toward &&
        (['low', 'high'] as const).map((end) => (
          <NumberInput
            key={end}
            name={end}
            label={t(`mark.${end}`)}
            required
            step={0.1}
            decimalScale={3}
            defaultValue={stretch[end] / 1000}
            onChange={(km) => change({ ...subject, stretch: { ...stretch, [end]: Math.round(Number(km) * 1000) } })}
          />
        ))}
    </Group>
  );
}
