import { Button, Group, NativeSelect, NumberInput, Text, TextInput } from '@mantine/core';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, currentRecord, outcomeUnknown } from '../../../api/http';
import { dateText } from '../../../i18n/dates';
import { usePhrase } from '../../../i18n/phrase';
import { instantAt, wallClock } from '../../../i18n/time';
import { DateField } from '../../../shell/DateField';
import { useWorkplace } from '../../../shell/workplace';
import { railwayNow, useView } from '../../../stream/live';
import { Form, type Question, useSending } from '../dialogs/Form';
import { openDialog, useMayEdit } from '../dialogs/openDialog';
import { rebased } from '../dialogs/rebased';
import { kilometresOf, lineTracksAt, type Place, placeOf, siteOf, takesIn } from '../model/places';
import { numberIn, type Thread } from '../model/threads';
import { tracksOf } from '../scale/rows';
import type { Annotation, Mark, Subject } from './annotation';

interface Props {
  mark: Mark;
  annotation?: Annotation;
  /** The train that a new cause of delay is for. */
  thread?: Thread;
}

/** Enters a mark or, given its annotation, changes it. Whoever may do neither can still read it. */
export function MarkForm({ mark: given, annotation, thread }: Props) {
  const { t, i18n } = useTranslation('graph');
  const say = usePhrase();
  const { timeZone } = useWorkplace().line;
  const [mark, setMark] = useState(given);
  const [asking, ask] = useState<'withdraw' | 'end'>();
  const change = (part: Partial<Mark>) => setMark({ ...mark, ...part });
  const { kind } = mark.subject;
  const lasts = kind === 'possession' || kind === 'restriction';
  const allowed = useMayEdit()(mark.place.station, kind);
  const live = useView('annotation', annotation?.id ?? '');
  const sending = useSending();
  // A new mark that got no answer may have been entered, and changed by others since.
  const unanswered = useRef<Mark>(undefined);

  function save(typed: Mark, current?: Annotation) {
    const { subject, place, from, until } = typed;
    const wanted = {
      ...typed,
      subject: thread && subject.kind === 'delay' ? { ...subject, number: numberIn(thread, place) } : subject,
      until: lasts || (annotation && from === given.from) ? until : from,
    };
    const seen = annotation?.mark ?? unanswered.current ?? wanted;
    const body = current ? { ...rebased(seen, wanted, current.mark), seen: current.mark } : { ...wanted, seen };
    sending.mutate((id) => api.put('/annotations/{id}', { path: { id: annotation?.id ?? id }, body }), {
      onError(error) {
        if (outcomeUnknown(error)) unanswered.current ??= wanted;
      },
    });
  }

  const question: Question | undefined = annotation &&
    asking && {
      text: t(`mark.ask.${asking}`, { context: kind }),
      action: t(asking === 'end' ? 'mark.endNow' : 'mark.withdraw'),
      back: () => ask(undefined),
      confirm: () =>
        asking === 'end'
          ? save({ ...mark, until: new Date(railwayNow() ?? Date.now()).toISOString() })
          : sending.mutate(() =>
              api.delete('/annotations/{id}', {
                path: { id: annotation.id },
                query: { revision: annotation.revision },
              }),
            ),
    };
  const more = annotation && (
    <>
      <Button variant="subtle" color="gray" px="xs" data-withdraw-mark onClick={() => ask('withdraw')}>
        {t('mark.withdraw')}
      </Button>
      {lasts && annotation.phase === 'IN_FORCE' && (
        <Button variant="default" data-end-mark onClick={() => ask('end')}>
          {t('mark.endNow')}
        </Button>
      )}
    </>
  );
  return (
    <Form
      name="mark"
      sending={sending}
      current={currentRecord(sending.error, '/annotations/{id}')}
      submit={(_, current?: Annotation) => save(mark, current)}
      changed={annotation && live && live.revision > annotation.revision ? live : undefined}
      describe={(now) => (now.withdrawn ? t('mark.withdrawn', { login: now.changedBy }) : say(now.summary))}
      reopen={(now) => openDialog({ type: 'mark', mark: now.mark, annotation: now })}
      readOnly={!allowed}
      question={question}
      more={more}
    >
      <PlaceChoice mark={mark} fixed={annotation !== undefined} change={change} />
      <Group grow align="start">
        <Moment
          name="from"
          label={t(lasts ? 'mark.from' : 'mark.at')}
          given={given.from}
          value={mark.from}
          change={(from) => change({ from })}
        />
        {lasts && (
          <Moment
            name="until"
            label={t('mark.until')}
            given={given.until}
            value={mark.until}
            change={(until) => change({ until })}
          />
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
            changed: dateText(wallClock(annotation.changed, timeZone), 'second', i18n.language),
          })}
      </Text>
    </Form>
  );
}

interface MomentProps {
  name: string;
  label: string;
  given: string;
  value: string;
  change: (instant: string) => void;
}

/** A time on the line's clock. One that is left as it was given keeps its seconds, and does not count as edited. */
function Moment({ given, value, change, ...field }: MomentProps) {
  const { timeZone } = useWorkplace().line;
  return (
    <DateField
      {...field}
      precision="minute"
      required
      value={wallClock(value, timeZone)}
      change={(wall) =>
        change(wallClock(given, timeZone).startsWith(wall) ? given : new Date(instantAt(wall, timeZone)).toISOString())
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
  const onward = line.lineSections.flatMap((section) => placeOf(line.lineSections, section) ?? []);
  // An id with a tilde is made by the server, and means nothing to people.
  const remark = ({ section }: Place) => (section && !section.includes('~') ? ` [${section}]` : '');
  const all = line.stations.flatMap(({ id }): Place[] => [
    { station: id },
    ...onward.filter(({ station }) => station === id),
  ]);
  const choices = new Map(
    all.flatMap((each) => {
      const own = ownSide(each, (station) => mayEdit(station, subject.kind));
      return own || siteOf(each) === siteOf(place)
        ? [[siteOf(each), { own, label: [each.station, each.toward].flatMap(name).join(' — ') + remark(each) }]]
        : [];
    }),
  );
  const station = stations.get(place.station);
  const tracks = place.toward
    ? [...new Set(lineTracksAt(line, place).map((track) => track.name))]
    : station
      ? tracksOf(station)
      : [];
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
  const { line } = useWorkplace();
  if (subject.kind === 'delay') {
    const causes = Object.entries(t('terms:delayCause', { returnObjects: true }) as Record<string, string>);
    return (
      <Group grow>
        <NativeSelect
          name="cause"
          label={t('mark.cause', { number: subject.number })}
          required
          data={[
            { value: '', label: t('mark.chooseCause'), disabled: true },
            ...causes.map(([value, label]) => ({ value, label })),
          ]}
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
  const section = line.lineSections.find((each) => takesIn(place, each));
  const stretch = subject.stretch ?? (section && kilometresOf(section));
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
      {stretch &&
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
