import { Anchor, NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Station } from '../../api/line';
import { href, useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { InOtherAreas } from '../../shell/otherAreas';
import { WhileLive } from '../../shell/streamLoss';
import { stationName, useWorkplace } from '../../shell/workplace';
import { AlarmPanel } from '../alarms/AlarmPanel';
import { ControlPanel } from '../control/ControlPanel';
import { EmbeddedInbox } from '../control/Inbox';
import { Mimic } from '../mimic/Mimic';
import { StationCommands } from '../mimic/StationCommands';
import { StationChanges } from '../plan/stationChanges';
import { useRegister } from '../register/register';
import { RegisterLink } from '../register/RegisterScreen';
import { RegisterTable } from '../register/RegisterTable';
import { OrderList } from '../shift/OrderList';
import { ExpectedTrains } from '../typing/ExpectedTrains';
import { useTypedStations } from '../typing/typing';
import { ComingTrains } from './ComingTrains';
import './duty.css';

/** The duty officer's own station, its trains, and all that passes between it and the dispatcher. */
export function Workstation({ argument }: { argument?: string }) {
  const { t } = useTranslation('duty');
  const { area, stations, session } = useWorkplace();
  const own = area.stations.filter((id) => session.stations.includes(id));
  const id = own.find((each) => each === argument) ?? own[0] ?? '';
  const shown = useMemo(() => [id], [id]);
  const station = stations.get(id);
  if (!station) return <OwnStationLinks />;
  return (
    <div style={{ display: 'flex', height: '100%' }} data-workstation={id}>
      <div className="pane" style={{ flex: 1 }}>
        <div className="fill" style={{ flex: station.equipped ? 3 : 1.6 }}>
          <Mimic stations={shown} name={station.name} detailed>
            <StationBar station={station} />
          </Mimic>
        </div>
        <div className="dock" style={{ display: 'flex', flex: '2 1 0', minHeight: 0 }}>
          <Part title={t('coming')} flex={5}>
            <StationTrains station={id} />
            <ComingElsewhere shown={id} />
            <InOtherAreas>
              <ComingElsewhere shown={id} />
            </InOtherAreas>
          </Part>
          <div style={{ width: 1, background: 'var(--dc-border)' }} />
          <Part title={t('latest')} flex={3}>
            <LatestCalls station={id} />
          </Part>
        </div>
      </div>
      <aside className="pane side">
        {/* Cards have room of their own, so that none appears under a pointer that was aimed at a button. */}
        <Part title={t('alarms:title')} flex={1}>
          <InOwnAreas>
            <AlarmPanel />
          </InOwnAreas>
        </Part>
        <Part title={t('inbox')} flex={1.5}>
          <EmbeddedInbox />
          <Text className="inbox-vacant" size="xs" c="dimmed" px="sm" py={6}>
            {t('noRequests')}
          </Text>
        </Part>
        {station.equipped && (
          <Part title={t('control:title')} flex={2.3}>
            <ControlPanel key={id} station={station} />
          </Part>
        )}
        <Part title={t('shift:orders.title')} flex={0.8}>
          <InOwnAreas>
            <OrderList stations={session.stations} />
          </InOwnAreas>
        </Part>
      </aside>
    </div>
  );
}

/** Leads from an area without the officer's stations to each of them. */
function OwnStationLinks() {
  const { t } = useTranslation('duty');
  const { line, session } = useWorkplace();
  const address = useAddress();
  const own = line.stations.filter(({ id }) => session.stations.includes(id));
  return (
    <Text p="md">
      {t('elsewhere')}
      {own.map(({ id, area, name }) => (
        <Anchor key={id} ml="md" underline="always" href={href({ ...address, area, argument: id })} data-own={id}>
          {name}
        </Anchor>
      ))}
    </Text>
  );
}

/** Shows a list for each of the officer's areas. The style sheet shows one "none" note, and only if all are empty. */
function InOwnAreas({ children }: { children: ReactNode }) {
  return (
    <div className="own-areas">
      <div>{children}</div>
      <InOtherAreas>
        <div>
          <WhileLive>{children}</WhileLive>
        </div>
      </InOtherAreas>
    </div>
  );
}

/** The trains that are coming to the officer's stations in an area, but for the station whose plan is shown. */
function ComingElsewhere({ shown }: { shown: string }) {
  const workplace = useWorkplace();
  const { area, session } = workplace;
  return area.stations
    .filter((id) => id !== shown && session.stations.includes(id))
    .map((id) => (
      <div key={id} data-coming-to={id}>
        <Text size="sm" fw={650} px="xs" pt="sm">
          {stationName(workplace, id)}
        </Text>
        <StationTrains station={id} />
      </div>
    ));
}

/** Where times are typed, the list of coming trains is the one to type them from. */
function StationTrains({ station }: { station: string }) {
  const typed = useTypedStations().includes(station);
  return (
    <>
      <StationChanges station={station} all={typed} />
      {typed ? <ExpectedTrains station={station} /> : <ComingTrains station={station} />}
    </>
  );
}

function Part({ title, flex, children }: { title: string; flex: number; children: ReactNode }) {
  return (
    <section className="pane" style={{ flex: `${flex} 1 0` }} aria-label={title}>
      <Text className="bar" h={30} fz={13} fw={500} c="dimmed">
        {title}
      </Text>
      <div className="fill" tabIndex={0}>
        <WhileLive>{children}</WhileLive>
      </div>
    </section>
  );
}

function StationBar({ station }: { station: Station }) {
  const { t } = useTranslation('mimic');
  const { session, stations } = useWorkplace();
  const { alone } = useAddress();
  const own = session.stations.flatMap((id) => stations.get(id) ?? []);
  return (
    <div className="bar" style={{ height: 42 }}>
      {own.length > 1 ? (
        <NativeSelect
          size="xs"
          aria-label={t('station.title')}
          value={station.id}
          onChange={({ target: { value } }) =>
            (location.hash = href({ area: stations.get(value)?.area, alone, screen: 'duty', argument: value }))
          }
          data={own.map(({ id, name }) => ({ value: id, label: name }))}
        />
      ) : (
        <Text fw={650}>{station.name}</Text>
      )}
      <StationCommands station={station.id} />
      <RegisterLink station={station} />
    </div>
  );
}

function LatestCalls({ station }: { station: string }) {
  const { data, error } = useRegister(station);
  return error ? <Failure error={error} /> : data && <RegisterTable rows={data.toReversed()} brief />;
}
