import './card.css';
import { Badge, CloseButton, Group, Menu, Text } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { type ComponentType, useLayoutEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { nameOf, stationOf } from '../../api/line';
import type { Train } from '../../api/views';
import { failureText } from '../../shell/Failure';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { useAnnotations } from './annotations/useAnnotations';
import { CallRows } from './CallRows';
import { useMayEdit } from './dialogs/openDialog';
import { ForecastDoubts } from './ForecastDoubts';
import { TrainItems } from './menus';
import { useRunForecast } from './model/forecast';
import { entryOfCause, scheduleOf, withForecast } from './model/schedule';
import { numbersOf, type Thread } from './model/threads';
import type { Period } from './scale/time';
import { selectTrain } from './selection';

declare module '../../shell/feature' {
  interface Feature {
    /** In the head of a train's card. */
    cardTools?: ComponentType<{ run: string; thread?: Thread }>[];
    /** After the facts about a train on its card. */
    cardItems?: ComponentType<{ run: string; thread?: Thread }>[];
    /** Above the times on a train's card. */
    cardSections?: ComponentType<{ run: string; thread?: Thread }>[];
  }
}

/** The selected train: what it is made of, and its plan against what it has done and is expected to do. */
export function TrainCard({ run, thread: stored, drawn }: { run: string; thread?: Thread; drawn: Period }) {
  const { t } = useTranslation('graph');
  const train = useView('train', run);
  const { features } = useWorkplace();
  const mayEdit = useMayEdit();
  const delays = useAnnotations(drawn).filter(
    ({ mark: { subject } }) => subject.kind === 'delay' && subject.run === run,
  );
  const { data: answer, error } = useRunForecast(run);
  const forecast = answer?.forecast[0];
  // A train that another waits for may lie outside the hours that the graph has fetched.
  const thread = stored ?? (forecast && { ...forecast, plan: [], actual: [] });
  const list = useOpeningAtTrain(run, stored !== undefined);
  const known = train ?? thread;
  if (!known) return null;
  const head = train?.sections[0];
  const schedule = thread ? scheduleOf(thread) : [];
  const entries = thread && forecast ? withForecast(schedule, thread, forecast) : schedule;
  const end = entries.findLast(({ planned, published, actual }) => planned ?? actual ?? !published);
  const unfinished = end && !end.actual && !thread?.revised?.cancelled;
  const added = (place: 'cardTools' | 'cardItems' | 'cardSections') =>
    features
      .flatMap((feature) => feature[place] ?? [])
      .map((Part, index) => <Part key={index} run={run} thread={thread} />);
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
        <Text size="xs" c="dimmed" truncate flex={1}>
          {t(`category.${known.category}`)}
          {former.length > 0 && <span data-former-numbers> · {t('card.former', { numbers: former.join(', ') })}</span>}
        </Text>
        {added('cardTools')}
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
      <div className="card-items">
        {train && <Running train={train} />}
        {added('cardItems')}
      </div>
      <div className="fill" tabIndex={0} ref={list}>
        {added('cardSections')}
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
                <CallRows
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
          {t('card.key')} {thread?.published && t('card.publishedKey')}
        </Text>
      </div>
      {unfinished && (
        <div className="doubts">
          {answer && <ForecastDoubts of={answer} component="p" />}
          {error && (
            <Text size="xs" c="var(--dc-caution)">
              {t('forecast.missing', { cause: failureText(t, error) })}
            </Text>
          )}
        </div>
      )}
    </aside>
  );
}

/** Scrolls a card once, as it opens, so that it begins with the last call that its train has made. */
function useOpeningAtTrain(run: string, loaded: boolean) {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const rows = [...(list.current?.querySelectorAll<HTMLElement>('[data-call]') ?? [])];
    const last = rows.findLast((row) => 'made' in row.dataset);
    const [first] = rows;
    const above = first?.closest('table')?.offsetTop ?? 0;
    const underWay = first && last && last !== first && last !== rows.at(-1);
    list.current?.scrollTo({ top: underWay ? above + last.offsetTop - first.offsetTop : 0 });
  }, [run, loaded]);
  return list;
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
    <Group gap={6} fz={13} data-consist>
      {facts.filter(Boolean).join(' · ')}
      {flags.map((flag) => (
        <Badge key={flag} size="sm" radius="sm" variant="default" tt="none" c="var(--dc-caution)">
          {t(flag)}
        </Badge>
      ))}
    </Group>
  );
}
