import { useLastKnown } from '../../stream/useLastKnown';
import './control.css';
import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { nameOf, type Station } from '../../api/line';
import { minuteOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useLive, useView } from '../../stream/live';
import { type Change, GIVING, type Holding, type Party, useAsking, useParty, usePendingFor } from './control';
import { Departures } from './Departures';
import { PanelLog } from './PanelLog';

const PERIODS = [15, 30, 60, 120, 240, 480, 720];

/** Who works a station and each of its zones, with what the user may ask of the other party. */
export function ControlPanel({ station, asked }: { station: Station; asked?: () => void }) {
  const party = useParty(station);
  const mode = useView('object', station.id)?.state ?? 'UNKNOWN';
  const autonomous = useView('holding', `AUTONOMOUS/${station.id}`);
  const reserve = useView('holding', `RESERVE/${station.id}`);
  const { t } = useTranslation('control');
  const acting = useLastKnown(mode === 'UNKNOWN' || reserve ? undefined : party);
  const held = reserve ?? autonomous;
  const wasAutonomous = useLastKnown(autonomous);
  const stationHolder = useLastKnown(held)?.kind ?? 'DISPATCHER';
  return (
    <div data-control={station.id}>
      <Part
        object={station.id}
        title={t('station')}
        holder={mode === 'UNKNOWN' ? 'UNKNOWN' : (held?.kind ?? 'DISPATCHER')}
        holding={held}
      >
        {acting && (
          <Offers
            object={station.id}
            party={acting}
            changes={wasAutonomous ? ['DISPATCHER_CONTROL'] : ['AUTONOMOUS_CONTROL']}
            prolong={wasAutonomous?.until ? 'AUTONOMOUS_CONTROL' : undefined}
            asked={asked}
          />
        )}
      </Part>
      {wasAutonomous && <Departures station={station} party={acting} />}
      {station.zones.map(({ id }) => (
        <ZonePart key={id} zone={id} party={acting} stationHolder={stationHolder} asked={asked} />
      ))}
      <PanelLog station={station.id} />
    </div>
  );
}

function ZonePart(props: { zone: string; party?: Party; stationHolder: string; asked?: () => void }) {
  const { zone, party, stationHolder, asked } = props;
  const { t } = useTranslation('control');
  const known = (useView('object', zone)?.state ?? 'UNKNOWN') !== 'UNKNOWN';
  const local = useLastKnown(useView('holding', `LOCAL/${zone}`));
  const delegated = useLastKnown(useView('holding', `DELEGATED/${zone}`));
  const held = local ?? delegated;
  const sharing: Change[] = stationHolder === 'DISPATCHER' ? [delegated ? 'END_OF_DELEGATION' : 'DELEGATION'] : [];
  return (
    <Part
      object={zone}
      title={t('zone', { zone: nameOf(zone) })}
      holder={known ? (held?.kind ?? stationHolder) : 'UNKNOWN'}
      holding={known ? held : undefined}
    >
      {party && (
        <Offers
          object={zone}
          party={party}
          changes={local ? ['CENTRAL_CONTROL'] : ['LOCAL_CONTROL', ...sharing]}
          prolong={held?.until ? (local ? 'LOCAL_CONTROL' : 'DELEGATION') : undefined}
          asked={asked}
        />
      )}
    </Part>
  );
}

function Part(props: { object: string; title: string; holder: string; holding?: Holding; children: ReactNode }) {
  const { object, title, holder, holding, children } = props;
  const { t } = useTranslation('control');
  const { timeZone } = useWorkplace().line;
  const clock = (instant: string) => minuteOfDay(instant, timeZone);
  return (
    <section className="control-part" aria-label={title} data-part={object} data-holder={holder}>
      <div>
        <Group justify="space-between" gap="0 8px">
          <Text size="sm" c="dimmed">
            {title}
          </Text>
          <Text size="sm" fw={650} c={holder === 'DISPATCHER' ? undefined : 'var(--dc-caution)'}>
            {t(`holder.${holder}`)}
          </Text>
        </Group>
        {holding && (
          <Text size="xs" ta="right" c={holding.overdue ? 'var(--dc-red)' : 'dimmed'} data-overdue={holding.overdue}>
            {t('since', { time: clock(holding.since) })}
            {holding.until && ` · ${t(holding.overdue ? 'overdue' : 'until', { time: clock(holding.until) })}`}
          </Text>
        )}
      </div>
      {children}
    </section>
  );
}

function Offers(props: { object: string; party: Party; changes: Change[]; prolong?: Change; asked?: () => void }) {
  const { object, party, changes, prolong, asked } = props;
  const { t } = useTranslation('control');
  const [period, setPeriod] = useState('');
  const asking = useAsking();
  const live = useLive();
  const busy = usePendingFor(object) || asking.isPending || !live;
  const all = prolong ? [...changes, prolong] : changes;
  const ask = (change: Change) =>
    asking.mutate(
      { change, object, minutes: GIVING.includes(change) && period ? Number(period) : undefined },
      { onSuccess: asked },
    );
  return (
    <>
      <Group gap={6}>
        {all.map((change) => (
          <Button
            key={change}
            size="xs"
            variant="default"
            flex="1 0 auto"
            disabled={busy}
            onClick={() => ask(change)}
            data-ask={change}
          >
            {change === prolong ? t('ask.prolong') : t(`ask.${party}.${change}`)}
          </Button>
        ))}
        {all.some((change) => GIVING.includes(change)) && (
          <NativeSelect
            size="xs"
            flex="1 0 auto"
            aria-label={t('period.title')}
            data-period
            value={period}
            onChange={(event) => setPeriod(event.target.value)}
            data={[
              { value: '', label: t('period.none') },
              ...PERIODS.map((minutes) => ({
                value: String(minutes),
                label: minutes < 60 ? t('period.minutes', { minutes }) : t('period.hours', { hours: minutes / 60 }),
              })),
            ]}
          />
        )}
      </Group>
      <Failure error={asking.error} />
    </>
  );
}
