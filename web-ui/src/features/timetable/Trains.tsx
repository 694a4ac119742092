import { Button, Group, Switch, Table, Text, Title } from '@mantine/core';
import { Fragment, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { timeOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import type { Preview, Run, TrainChange } from './imports';

type Call = Run['calls'][number];

const COLOURS = { ADDED: 'var(--dc-choice)', CHANGED: 'var(--dc-caution)', REMOVED: 'var(--dc-red)', SAME: 'dimmed' };

function useDayName(): (day: string) => string {
  const { i18n } = useTranslation();
  return (day) =>
    new Date(day).toLocaleDateString(i18n.language, {
      timeZone: 'UTC',
      weekday: 'short',
      day: 'numeric',
      month: 'short',
    });
}

/** The first seven days, each with its count of trains. One of them is listed below. */
export function Week({ week, day, pick }: { week: Preview['week']; day: string; pick: (day: string) => void }) {
  const { t } = useTranslation('timetable');
  const name = useDayName();
  return (
    <Group gap="xs" grow role="group" aria-label={t('week')}>
      {week.map(({ day: each, added, changed, removed, same }) => (
        <Button
          key={each}
          h="auto"
          p={6}
          variant={each === day ? 'outline' : 'default'}
          aria-pressed={each === day}
          title={t('counts', { added, changed, removed, same })}
          onClick={() => pick(each)}
          data-day={each}
        >
          <div>
            <Text size="sm" fw={600}>
              {name(each)}
            </Text>
            <Text size="xs">{t('trains', { before: changed + removed + same, after: added + changed + same })}</Text>
            <Text size="xs" c="dimmed">
              +{added} ~{changed} −{removed}
            </Text>
          </div>
        </Button>
      ))}
    </Group>
  );
}

export function Trains({ day, trains }: { day: string; trains: TrainChange[] }) {
  const { t } = useTranslation('timetable');
  const name = useDayName();
  const count = (wanted: TrainChange['kind']) => trains.filter(({ kind }) => kind === wanted).length;
  const [changesOnly, setChangesOnly] = useState(false);
  const counts = { added: count('ADDED'), changed: count('CHANGED'), removed: count('REMOVED'), same: count('SAME') };
  return (
    <div>
      <Group mb="xs">
        <Title order={2} size="h5">
          {name(day)}
        </Title>
        <Text size="sm" mr="auto">
          {t('counts', counts)}
        </Text>
        <Switch
          label={t('changesOnly')}
          checked={changesOnly}
          onChange={(event) => setChangesOnly(event.target.checked)}
        />
      </Group>
      <Table verticalSpacing={4} fz={13} className="figures">
        <Table.Thead>
          <Table.Tr>
            {['train', 'category', 'starts', 'ends', 'change'].map((column) => (
              <Table.Th key={column} w={column === 'change' ? '40%' : undefined}>
                {t(`column.${column}`)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {trains
            .filter(({ kind }) => !changesOnly || kind !== 'SAME')
            .map((change) => (
              <Row key={change.run.id} change={change} />
            ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function Row({ change: { kind, run, before } }: { change: TrainChange }) {
  const { t } = useTranslation('timetable');
  const { line, stations } = useWorkplace();
  const [open, setOpen] = useState(false);
  const station = (id: string) => stations.get(id)?.name ?? id;
  const time = (at?: string | null) => at && timeOfDay(at, line.timeZone).replace(/:00$/, '');
  const end = (call?: Call) => call && `${time(call.departure ?? call.arrival) ?? ''} ${station(call.station)}`;
  const makeUp = (of?: Run | null) =>
    of && t('makeUp', { category: t(`graph:category.${of.category}`), length: of.length, speed: of.maxSpeedKmh });

  function callText(of: Run | null | undefined, id: string) {
    const call = of?.calls.find((each) => each.station === id);
    if (!call) return '—';
    const times = [...new Set([time(call.arrival), time(call.departure)])].filter(Boolean).join('–');
    return t('call', { times, track: call.track });
  }

  const lines = () => [
    { key: '', label: t('column.train'), now: makeUp(run), was: makeUp(before) },
    ...[...new Set([...run.calls, ...(before?.calls ?? [])].map((call) => call.station))].map((id) => ({
      key: id,
      label: station(id),
      now: callText(run, id),
      was: callText(before, id),
    })),
  ];

  return (
    <Table.Tr data-planned={run.number} data-change={kind} style={{ verticalAlign: 'top' }}>
      <Table.Td fw={600}>{run.number}</Table.Td>
      <Table.Td>{t(`graph:category.${run.category}`)}</Table.Td>
      <Table.Td>{end(run.calls[0])}</Table.Td>
      <Table.Td>{end(run.calls.at(-1))}</Table.Td>
      <Table.Td>
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <Text component="summary" inherit c={COLOURS[kind]} fw={kind === 'SAME' ? undefined : 600}>
            {t(`change.${kind}`)}
          </Text>
          <div style={{ display: 'grid', gridTemplateColumns: 'auto 1fr', columnGap: 12 }}>
            {open &&
              lines().map(({ key, label, now, was }) => (
                <Fragment key={key}>
                  <span>{label}</span>
                  {before && was !== now ? (
                    <span>
                      <del>{was}</del> → <b>{now}</b>
                    </span>
                  ) : (
                    <span>{now}</span>
                  )}
                </Fragment>
              ))}
          </div>
        </details>
      </Table.Td>
    </Table.Tr>
  );
}
