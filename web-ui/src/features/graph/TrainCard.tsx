import './card.css';
import { Badge, CloseButton, Group, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconClockExclamation, IconDots, IconPencil } from '@tabler/icons-react';
import { Fragment } from 'react';
import { useTranslation } from 'react-i18next';
import { nameOf, stationOf } from '../../api/line';
import type { Train } from '../../api/views';
import { minuteOfDay, timeOfDay } from '../../i18n/time';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import type { Annotation, Mark } from './annotations/annotation';
import { useAnnotations } from './annotations/useAnnotations';
import { openDialog, useMayEdit } from './dialogs/openDialog';
import { Corrected } from './dialogs/TimesForm';
import { Sample } from './Legend';
import { TrainItems } from './menus';
import type { HaltStop } from './model/halts';
import { isEstimated, typistOf } from './model/records';
import { type Entry, entryOfCause, scheduleOf } from './model/schedule';
import { deviationAt, left, numberAt, numbersOf, signed, type Thread } from './model/threads';
import type { Period } from './scale/time';
import { selectTrain } from './selection';

/** The selected train: what it is made of, and its plan against what it has done. */
export function TrainCard({ run, thread, drawn }: { run: string; thread?: Thread; drawn: Period }) {
  const { t } = useTranslation('graph');
  const train = useView('train', run);
  const mayEdit = useMayEdit();
  const delays = useAnnotations(drawn).filter(
    ({ mark: { subject } }) => subject.kind === 'delay' && subject.run === run,
  );
  const known = train ?? thread;
  if (!known) return null;
  const head = train?.sections[0];
  const entries = thread ? scheduleOf(thread) : [];
  const former = thread ? numbersOf(thread).filter((number) => number !== known.number) : [];
  const renumbered = former.length > 0 || Boolean(thread?.plan.some(({ newNumber }) => newNumber));
  return (
    <aside
      className="pane graph-card"
      aria-label={t('card.title', { number: known.number })}
      data-train-card={known.number}
    >
      <Group gap={8} px={10} pt={6} wrap="nowrap">
        <b style={{ fontSize: 18 }}>{known.number}</b>
        <Sample category={known.category} />
        <Text size="xs" c="dimmed" truncate flex={1}>
          {t(`category.${known.category}`)}
          {former.length > 0 && <span data-former-numbers> · {t('card.former', { numbers: former.join(', ') })}</span>}
        </Text>
        {head && mayEdit(stationOf(head)) && (
          <Menu position="bottom-end" shadow="md">
            <Menu.Target>
              <IconButton label={t('card.edit')} data-train-menu>
                <IconDots size={17} />
              </IconButton>
            </Menu.Target>
            <Menu.Dropdown>
              <TrainItems section={head} train={train} />
            </Menu.Dropdown>
          </Menu>
        )}
        <CloseButton aria-label={t('shell:close')} onClick={() => selectTrain(undefined)} />
      </Group>
      {train && <Running train={train} />}
      <div className="fill" tabIndex={0}>
        {thread && (
          <table className="figures">
            <thead>
              <tr>
                <th>{t('card.station')}</th>
                {renumbered && <th>{t('card.number')}</th>}
                <th>{t('mark.track')}</th>
                <th colSpan={2}>{t('card.arrival')}</th>
                <th colSpan={2}>{t('card.departure')}</th>
                <th colSpan={2}>±</th>
              </tr>
            </thead>
            <tbody>
              {entries.map((entry, index) => (
                <Call
                  key={index}
                  thread={thread}
                  entry={entry}
                  renumbered={renumbered}
                  delays={delays.filter(({ mark }) => entryOfCause(entries, mark.place) === entry)}
                />
              ))}
            </tbody>
          </table>
        )}
        <Text size="xs" c="dimmed" px={10} py={6}>
          {t('card.key')}
        </Text>
      </div>
    </aside>
  );
}

function Running({
  train: {
    sections: [head = ''],
    consist,
    length,
    uncertain,
    system,
  },
}: {
  train: Train;
}) {
  const { t } = useTranslation('graph');
  const { stations } = useWorkplace();
  const facts = [
    `${stations.get(stationOf(head))?.name ?? ''} ${nameOf(head)}`,
    consist.locomotive,
    consist.weight > 0 && t('consist.tonnes', { weight: consist.weight }),
    length > 0 && t('consist.metres', { length: Math.round(length) }),
  ];
  const flags = [
    ...consist.marks.map((mark) => `consist.mark.${mark}`),
    ...(system ? ['mimic:train.system'] : []),
    ...(uncertain ? ['mimic:train.uncertain'] : []),
  ];
  return (
    <Group gap={6} px={10} pb={4} fz={13} data-consist>
      {facts.filter(Boolean).join(' · ')}
      {flags.map((flag) => (
        <Badge key={flag} size="sm" radius="sm" variant="default" tt="none" c="var(--dc-caution)">
          {t(flag)}
        </Badge>
      ))}
    </Group>
  );
}

function Call({
  thread,
  entry: { station, planned, actual, lost },
  renumbered,
  delays,
}: {
  thread: Thread;
  entry: Entry;
  renumbered: boolean;
  delays: Annotation[];
}) {
  const { t } = useTranslation('graph');
  const { line, stations } = useWorkplace();
  const editable = useMayEdit()(station);
  const clock = (instant?: number) => (instant === undefined ? '' : timeOfDay(instant, line.timeZone));
  const minute = (instant?: number) => (instant === undefined ? '' : minuteOfDay(instant, line.timeZone));
  const number = actual?.row.call.number ?? (planned ? numberAt(thread, planned) : thread.number);
  const typed = (name: 'arrival' | 'departure') => {
    const author = actual && typistOf(actual.row, name);
    return author && t('card.typed', { author });
  };
  const minutes = deviationAt(thread, actual);
  const explained = delays.reduce(
    (sum, { mark: { subject } }) => sum + (subject.kind === 'delay' ? subject.minutes : 0),
    0,
  );
  const passes = [planned, actual].every((stop) => !stop || stop.arrival === stop.departure);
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
      <tr data-call={station}>
        <th scope="row">{stations.get(station)?.name ?? station}</th>
        {renumbered && (
          <td data-number className={actual ? undefined : 'planned'}>
            {number}
          </td>
        )}
        <td>
          {planned && planned.track !== actual?.track && (
            <span className={actual ? 'planned moved' : 'planned'}>{planned.track}</span>
          )}{' '}
          {actual?.track}
        </td>
        {(['arrival', 'departure'] as const).map((name) =>
          passes && name === 'arrival' ? (
            <td key={name} colSpan={2} className="planned">
              {t('card.passes')}
            </td>
          ) : (
            <Fragment key={name}>
              <td className="planned">{minute(planned?.[name])}</td>
              <td className="actual" title={[clock(actual?.[name]), typed(name)].filter(Boolean).join(' · ')}>
                {actual && isEstimated(actual.row, name) && '≈'}
                {typed(name) && <span data-typed>□</span>}
                {minute(actual?.[name])}
              </td>
            </Fragment>
          ),
        )}
        <td className={minutes && minutes > 0 ? 'late' : 'planned'}>{minutes !== undefined && signed(minutes)}</td>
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
      {(actual?.row.correction ?? delays.length > 0) && (
        <tr className="remarks">
          <td colSpan={renumbered ? 9 : 8}>
            {actual?.row.correction && <Corrected correction={actual.row.correction} />}
            {delays.map((annotation) => (
              <Cause key={annotation.id} annotation={annotation} />
            ))}
          </td>
        </tr>
      )}
      {planned?.halts?.map((stop, index) => (
        <HaltCall key={stop.halt} planned={stop} estimated={actual?.halts?.[index]} renumbered={renumbered} />
      ))}
    </>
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
