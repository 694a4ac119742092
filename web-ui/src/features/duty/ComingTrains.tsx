import { Button, Table, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { stationOf } from '../../api/line';
import type { Schema } from '../../api/schema';
import { minuteOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { TableHead } from '../../shell/TableHead';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { usePresent } from '../../stream/usePresent';
import { useAsking, usePendingFor } from '../control/control';
import { singleTrackExits, usePermitted } from '../control/Departures';
import { CallStanding } from '../plan/stationChanges';
import { minutesLate } from '../register/register';

type ComingTrain = Schema<'ComingTrain'>;

const COLUMNS = ['train', 'from', 'arrival', 'track', 'departure', 'to', 'late', 'where'];

export function ComingTrains({ station }: { station: string }) {
  const { t } = useTranslation('duty');
  const { data, error } = usePresent(
    ['coming', station],
    () => api.get('/stations/{id}/trains', { path: { id: station } }),
    4000,
  );
  if (error) return <Failure error={error} />;
  return (
    <>
      <Table stickyHeader verticalSpacing={4} horizontalSpacing="xs" fz={13} className="figures" data-coming-trains>
        <TableHead texts="duty" columns={COLUMNS} />
        <Table.Tbody>
          {data?.map((train) => (
            <Row
              key={train.run}
              station={station}
              train={train}
              next={data.find(({ to }) => to === train.to) === train}
            />
          ))}
        </Table.Tbody>
      </Table>
      {data?.length === 0 && (
        <Text size="sm" c="dimmed" p="sm">
          {t('none')}
        </Text>
      )}
    </>
  );
}

/** Only the next train each way has the button, since a permission is for whichever train leaves first. */
function Row({ station, train, next }: { station: string; train: ComingTrain; next: boolean }) {
  const { t } = useTranslation('duty');
  const workplace = useWorkplace();
  const { number, from, to, planned, expected } = train;
  const autonomous = useView('holding', `AUTONOMOUS/${station}`);
  const exit = singleTrackExits(workplace.line, station).find(({ toward }) => toward && toward === to);
  const clock = (instant?: string | null) => instant && minuteOfDay(instant, workplace.line.timeZone);
  const late = minutesLate(expected.arrival ? { arrival: expected.arrival } : expected, planned);
  return (
    <Table.Tr data-coming={number}>
      <Table.Td fw={650}>
        {number}
        <CallStanding run={train.run} station={station} />
        {train.plannedNumber && (
          <Text size="xs" c="dimmed">
            {t('graph:card.former', { numbers: train.plannedNumber })}
          </Text>
        )}
      </Table.Td>
      <Table.Td>{from && stationName(workplace, from)}</Table.Td>
      <Table.Td title={t('planned', { time: clock(planned.arrival) ?? '–' })}>{clock(expected.arrival)}</Table.Td>
      <Table.Td>{planned.track}</Table.Td>
      <Table.Td title={t('planned', { time: clock(planned.departure) ?? '–' })}>
        {planned.stop ? clock(expected.departure) : t('register:passed')}
      </Table.Td>
      <Table.Td>
        {to && stationName(workplace, to)} {next && autonomous && exit && <Permission end={exit.end} train={number} />}
      </Table.Td>
      <Table.Td c="var(--dc-caution)" fw={620}>
        {late > 0 && `+${late}`}
      </Table.Td>
      <Table.Td c="dimmed">
        <Whereabouts station={station} train={train} />
      </Table.Td>
    </Table.Tr>
  );
}

/** Where a train is: from the stream if it is in this area, and otherwise from the executed graph. */
function Whereabouts({ station, train: { run, lastSeen, atLastSeen } }: { station: string; train: ComingTrain }) {
  const { t } = useTranslation('duty');
  const workplace = useWorkplace();
  const head = useView('train', run)?.sections[0];
  const kind = head && workplace.stations.get(stationOf(head))?.sections.find(({ id }) => id === head)?.kind;
  if (head && stationOf(head) === station && lastSeen !== station && kind === 'BLOCK')
    return <b>{t('where.approaching')}</b>;
  if (head && kind !== 'BLOCK')
    return stationOf(head) === station ? <b>{t('where.here')}</b> : stationName(workplace, head);
  if (!head && lastSeen && atLastSeen)
    return lastSeen === station ? <b>{t('where.here')}</b> : stationName(workplace, lastSeen);
  return lastSeen ? t('where.after', { station: stationName(workplace, lastSeen) }) : t('where.notStarted');
}

function Permission({ end, train }: { end: string; train: string }) {
  const { t } = useTranslation('control');
  const asking = useAsking();
  const busy = usePendingFor(end) || asking.isPending;
  if (usePermitted(end)) return <b>· {t('departure.permitted')}</b>;
  return (
    <>
      <Button
        size="compact-xs"
        variant="light"
        ml={6}
        disabled={busy}
        onClick={() => asking.mutate({ change: 'DEPARTURE', object: end, remark: train })}
        data-ask="DEPARTURE"
      >
        {t('departure.ask')}
      </Button>
      <Failure error={asking.error} />
    </>
  );
}
