import { UnstyledButton } from '@mantine/core';
import { IconClockExclamation, IconPencil } from '@tabler/icons-react';
import { Fragment } from 'react';
import { useTranslation } from 'react-i18next';
import { expectedTime, minuteOfDay, timeOfDay } from '../../i18n/time';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import type { Annotation, Mark } from './annotations/annotation';
import { openDialog, useMayEdit } from './dialogs/openDialog';
import { Corrected } from './dialogs/TimesForm';
import { ExpectedWait } from './ExpectedWait';
import type { HaltStop } from './model/halts';
import { isEstimated, typistOf } from './model/records';
import { type Entry, expectedDeviation } from './model/schedule';
import { deviationAt, left, numberAt, signed, type Thread } from './model/threads';

/** One call on a train's card, with the remarks on it and the halts that follow it. */
export function CallRows({
  thread,
  entry,
  renumbered,
  delays,
}: {
  thread: Thread;
  entry: Entry;
  renumbered: boolean;
  delays: Annotation[];
}) {
  const { t } = useTranslation('graph');
  const { station, planned, published, actual, lost, expected, expectedHalts, waits = [] } = entry;
  const { line, stations } = useWorkplace();
  const editable = useMayEdit()(station);
  const clock = (instant?: number) => (instant === undefined ? '' : timeOfDay(instant, line.timeZone));
  const minute = (instant?: number) => (instant === undefined ? '' : minuteOfDay(instant, line.timeZone));
  const number = actual?.row.call.number ?? (planned ? numberAt(thread, planned) : thread.number);
  const typed = (name: 'arrival' | 'departure') => {
    const author = actual && typistOf(actual.row, name);
    return author && t('card.typed', { author });
  };
  const minutes = expected ? expectedDeviation(entry) : deviationAt(thread, actual);
  const track = (actual ?? expected)?.track;
  const explained = delays.reduce(
    (sum, { mark: { subject } }) => sum + (subject.kind === 'delay' ? subject.minutes : 0),
    0,
  );
  const passes = [planned ?? published, actual, expected].every((stop) => !stop || stop.arrival === stop.departure);
  const dropped = !actual && (!planned || thread.revised?.cancelled);
  const explain = (at: string): Mark => ({
    subject: {
      kind: 'delay',
      run: thread.run,
      number,
      cause: '',
      minutes: Math.max(1, lost - explained),
    },
    place: { station },
    from: at,
    until: at,
    text: '',
  });
  return (
    <>
      <tr data-call={station} data-made={actual && ''} data-dropped={dropped ? '' : undefined}>
        <th scope="row">{stations.get(station)?.name ?? station}</th>
        {renumbered && (
          <td data-number className={actual ? undefined : 'planned'}>
            {number}
          </td>
        )}
        <td>
          {planned && planned.track !== actual?.track && (
            <span className={track && track !== planned.track ? 'planned moved' : 'planned'}>{planned.track}</span>
          )}{' '}
          {actual?.track}
          {!actual && track && track !== planned?.track && (
            <span className="expected" title={t('card.forecast')} data-expected="track">
              ≈{track}
            </span>
          )}
        </td>
        {(['arrival', 'departure'] as const).map((name) =>
          passes && name === 'arrival' ? (
            <td key={name} colSpan={2} className="planned">
              {t('card.passes')}
            </td>
          ) : (
            <Fragment key={name}>
              <td className="planned">
                {planned && published?.[name] && minute(published[name]) !== minute(planned[name]) && (
                  <s title={t('card.published')} data-published={name}>
                    {minute(published[name])}
                  </s>
                )}
                {minute((planned ?? published)?.[name])}
              </td>
              {expected?.[name] ? (
                <td className="expected" title={t('card.forecast')} data-expected={name}>
                  ≈{minute(expected[name])}
                </td>
              ) : (
                <td className="actual" title={[clock(actual?.[name]), typed(name)].filter(Boolean).join(' · ')}>
                  {actual && isEstimated(actual.row, name) && '≈'}
                  {typed(name) && <span data-typed>□</span>}
                  {minute(actual?.[name])}
                </td>
              )}
            </Fragment>
          ),
        )}
        <td
          className={minutes && minutes > 0 ? 'late' : 'planned'}
          title={expected && t('card.forecast')}
          data-expected={expected && 'deviation'}
        >
          {minutes !== undefined && signed(minutes)}
        </td>
        <td className="tools">
          {actual && editable && (
            <>
              <IconButton label={t('card.correct')} onClick={() => openDialog({ type: 'times', stop: actual })}>
                <IconPencil size={14} data-correct />
              </IconButton>
              <IconButton
                label={t('mark.kind.delay')}
                onClick={() =>
                  openDialog({ type: 'mark', mark: explain(new Date(left(actual)).toISOString()), thread })
                }
              >
                <IconClockExclamation
                  size={14}
                  data-explain
                  color={lost > explained ? 'var(--dc-caution)' : undefined}
                />
              </IconButton>
            </>
          )}
        </td>
      </tr>
      {(actual?.row.correction ?? delays.length + waits.length > 0) && (
        <tr className="remarks" data-remarks={station}>
          <td colSpan={renumbered ? 9 : 8}>
            {actual?.row.correction && <Corrected correction={actual.row.correction} />}
            {delays.map((annotation) => (
              <Cause key={annotation.id} annotation={annotation} />
            ))}
            {waits.map((wait, index) => (
              <ExpectedWait key={index} wait={wait} />
            ))}
          </td>
        </tr>
      )}
      {!dropped &&
        planned?.halts?.map((stop, index) => (
          <HaltCall
            key={stop.halt}
            planned={stop}
            estimated={actual?.halts?.[index] ?? expectedAt(stop, expectedHalts)}
            renumbered={renumbered}
          />
        ))}
    </>
  );
}

function expectedAt(planned: HaltStop, halts: readonly HaltStop[] = []): HaltStop | undefined {
  const stop = halts.find(({ halt }) => halt === planned.halt);
  return (
    stop && {
      ...stop,
      arrival: expectedTime(stop.arrival, planned.arrival),
      departure: expectedTime(stop.departure, planned.departure),
    }
  );
}

function HaltCall({
  planned,
  estimated,
  renumbered,
}: {
  planned: HaltStop;
  estimated?: HaltStop;
  renumbered: boolean;
}) {
  const { line } = useWorkplace();
  const halt = line.lineSections.flatMap(({ halts }) => halts).find(({ id }) => id === planned.halt);
  return (
    <tr className="halt" data-halt={planned.halt}>
      <th scope="row" colSpan={renumbered ? 3 : 2}>
        {halt?.name ?? planned.halt}
      </th>
      {(['arrival', 'departure'] as const).map((name) => (
        <Fragment key={name}>
          <td className="planned">{minuteOfDay(planned[name], line.timeZone)}</td>
          <td>{estimated && `≈${minuteOfDay(estimated[name], line.timeZone)}`}</td>
        </Fragment>
      ))}
      <td colSpan={2} />
    </tr>
  );
}

function Cause({ annotation }: { annotation: Annotation }) {
  const { t } = useTranslation('terms');
  const { mark } = annotation;
  return (
    mark.subject.kind === 'delay' && (
      <UnstyledButton
        display="block"
        fz="xs"
        c="var(--dc-caution)"
        data-cause={mark.subject.cause}
        onClick={() => openDialog({ type: 'mark', mark, annotation })}
      >
        ▲ +{mark.subject.minutes} {t(`delayCause.${mark.subject.cause}`)}
        {mark.text && `: ${mark.text}`}
      </UnstyledButton>
    )
  );
}
