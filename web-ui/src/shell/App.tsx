import { Button, Center, Loader, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, SESSION_QUERY } from '../api/http';
import type { LineDrawing } from '../api/line';
import { currentSession, type Session } from '../api/session';
import { useTranslation } from 'react-i18next';
import { showValuesAs } from '../i18n/phrase';
import { useKnownJoinings } from '../stream/areaStreams';
import { useAddress } from './address';
import { MainWindow } from './MainWindow';
import { Failure } from './Failure';
import { features } from './features';
import { asOneArea, joinedWith } from './joinedAreas';
import { Login } from './Login';
import { valueTextOn } from './phraseValues';
import { WorkplaceContext } from './workplace';

/** How soon an open page learns that its account's role or limits have changed. */
const SESSION_CHECK_MS = 2000;

export function App() {
  const session = useQuery({
    queryKey: SESSION_QUERY,
    queryFn: currentSession,
    retry: false,
    refetchInterval: ({ state }) => (state.data ? SESSION_CHECK_MS : false),
    refetchIntervalInBackground: true,
  });
  if (session.data === undefined) return <Waiting error={session.error} retry={() => void session.refetch()} />;
  return session.data ? <LoggedIn session={session.data} /> : <Login />;
}

async function fetchLine(): Promise<LineDrawing> {
  const line = await api.get('/line');
  showValuesAs(valueTextOn(line, () => document.documentElement.lang));
  return line;
}

function LoggedIn({ session }: { session: Session }) {
  const query = useQuery({ queryKey: ['line'], queryFn: fetchLine });
  const line = query.data;
  const asked = useAddress().area;
  const addressed =
    line?.areas.find(({ id }) => id === asked) ??
    line?.areas.find(({ stations }) => stations.some((id) => session.stations.includes(id))) ??
    line?.areas.find(({ id }) => session.areas.includes(id)) ??
    line?.areas[0];
  // A duty officer's workplace is their stations, whoever dispatches them.
  const joined = useKnownJoinings((known) =>
    JSON.stringify(addressed && session.role !== 'DUTY' ? joinedWith(addressed.id, known) : [addressed?.id]),
  );
  const shown = useMemo(() => {
    if (!line || !addressed) return undefined;
    const areas = (JSON.parse(joined) as string[]).flatMap((id) => line.areas.filter((area) => area.id === id));
    return { line, areas, area: asOneArea(line, addressed, areas) };
  }, [line, addressed, joined]);
  const workplace = useMemo(() => {
    if (!shown) return undefined;
    const stations = new Map(shown.line.stations.map((station) => [station.id, station]));
    return { ...shown, session, stations, features: features() };
  }, [session, shown]);
  if (!workplace) return <Waiting error={query.error} retry={() => void query.refetch()} />;
  return (
    <WorkplaceContext value={workplace}>
      <MainWindow />
    </WorkplaceContext>
  );
}

function Waiting({ error, retry }: { error: Error | null; retry: () => void }) {
  const { t } = useTranslation();
  return (
    <Center h="100%">
      {error ? (
        <Stack>
          <Failure error={error} />
          <Button onClick={retry}>{t('retry')}</Button>
        </Stack>
      ) : (
        <Loader aria-label={t('loading')} />
      )}
    </Center>
  );
}
