import './replay.css';
import { Button, NativeSelect, Text } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useStore } from 'zustand';
import { href, useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { useMomentText } from '../../shell/useMomentText';
import { useWorkplace, WorkplaceContext } from '../../shell/workplace';
import { PastContext, railwayNow } from '../../stream/live';
import { abandon } from '../commands/routePicking';
import { Mimic } from '../mimic/Mimic';
import { Controls, press } from './Controls';
import { Events } from './Events';
import { Player } from './player';
import { fetchReel, millis, REEL_MS } from './reel';
import { retryVersions, useVersions, useWorkplaceThen } from './versions';

const FRAME_MS = 100;

/** The mimic as it was at the instant in the argument. The rest of the window stays live. */
export function ReplayScreen({ argument }: { argument?: string }) {
  const { t } = useTranslation('replay');
  const present = useWorkplace();
  const versions = useVersions();
  const formerAreas = [...new Set(versions.flatMap(({ areas }) => areas))].filter(
    (id) => !present.line.areas.some((each) => each.id === id),
  );
  const [formerArea, setFormerArea] = useState('');
  const areaId = formerArea || present.area.id;
  const player = usePlayer(areaId, argument);
  const version = useStore(player.state, (state) => state.line);
  const { workplace, error } = useWorkplaceThen(areaId, version);
  const { area, stations } = workplace ?? present;
  const [chosen, setStation] = useState('');
  const station = area.stations.includes(chosen) ? chosen : '';
  const shown = useMemo(() => (station ? [station] : area.stations), [station, area]);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    abandon();
    root.current?.focus();
  }, []);

  function closeUp({ target }: MouseEvent) {
    const object = (target as Element).closest<SVGElement>('[data-object]')?.dataset.object ?? '';
    if (area.stations.includes(object)) setStation(object);
  }

  return (
    <div ref={root} className="pane replay" tabIndex={-1} onKeyDown={(event) => press(player, event)} data-replaying>
      <Banner player={player} formerLine={version !== undefined && version < versions.length}>
        {formerAreas.length > 0 && (
          <NativeSelect
            size="xs"
            aria-label={t('area')}
            value={formerArea}
            onChange={(event) => setFormerArea(event.target.value)}
            data={[
              { value: '', label: present.area.name },
              ...formerAreas.map((value) => ({ value, label: t('formerArea', { area: value }) })),
            ]}
            data-replay-area
          />
        )}
        <NativeSelect
          size="xs"
          aria-label={t('shown')}
          value={station}
          onChange={(event) => setStation(event.target.value)}
          data={[
            { value: '', label: t('wholeArea') },
            ...area.stations.map((value) => ({ value, label: stations.get(value)?.name ?? value })),
          ]}
          data-replay-station
        />
      </Banner>
      <div style={{ display: 'flex', flex: 1, minHeight: 0 }} data-replay-line={workplace && version}>
        <WorkplaceContext value={workplace ?? present}>
          <div className="fill" onClickCapture={closeUp}>
            <PastContext value={player}>
              {workplace && (
                <Mimic
                  key={`${version}/${station}`}
                  stations={shown}
                  name={`${t('title')}: ${area.name}`}
                  detailed={station !== ''}
                />
              )}
            </PastContext>
            <GapNotice player={player} failure={error} />
          </div>
          <Events player={player} station={station} />
        </WorkplaceContext>
      </div>
      <Controls player={player} />
    </div>
  );
}

/** A running player. It follows the address, and writes its moment there at each pause so that the link can be shared. */
function usePlayer(areaId: string, argument: string | undefined): Player {
  const { area } = useWorkplace();
  const { alone } = useAddress();
  const player = useMemo(() => new Player((start) => fetchReel(areaId, start)), [areaId]);
  const written = useRef<string>(undefined);
  const given = useRef<string>(undefined);

  useEffect(() => {
    if (argument !== undefined && argument === written.current && player.now() !== undefined) return;
    // Another area opens at the moment that was in view.
    const asked = millis((argument === given.current ? (written.current ?? argument) : argument) ?? '');
    given.current = argument;
    player.pause();
    void player.open(Number.isNaN(asked) ? (railwayNow() ?? Date.now()) - REEL_MS : asked);
  }, [player, argument]);

  useEffect(() => {
    let last = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      void player.advance(Math.min(now - last, 10 * FRAME_MS));
      last = now;
      const { at, playing, loading } = player.state.getState();
      const moment = at === undefined || playing || loading ? written.current : new Date(at).toISOString();
      if (moment === written.current || !location.hash.includes('/replay')) return;
      written.current = moment;
      history.replaceState(null, '', href({ area: area.id, alone, screen: 'replay', argument: moment }));
    }, FRAME_MS);
    return () => clearInterval(timer);
  }, [player, area.id, alone]);

  return player;
}

function Banner({ player, formerLine, children }: { player: Player; formerLine: boolean; children: ReactNode }) {
  const { t } = useTranslation('replay');
  const moment = useMomentText();
  const { area } = useWorkplace();
  const { alone } = useAddress();
  const at = useStore(player.state, (state) => state.at);
  return (
    <div className="bar replay-banner">
      <IconHistory size={24} style={{ flex: 'none' }} />
      <h1>{t('title')}</h1>
      <time className="figures" data-replay-at={at && new Date(at).toISOString()}>
        {at === undefined ? '––:––:––' : moment(at, 'second')}
      </time>
      <Text truncate mr="auto" fw={500}>
        {t(formerLine ? 'formerLine' : 'notLive')}
      </Text>
      {children}
      <Button
        component="a"
        href={href({ area: area.id, alone, screen: 'mimic' })}
        size="xs"
        variant="default"
        flex="none"
        data-replay-leave
      >
        {t('leave')}
      </Button>
    </div>
  );
}

/** Why the picture is blank or may be incomplete. */
function GapNotice({ player, failure }: { player: Player; failure: Error | null }) {
  const { t } = useTranslation('replay');
  const error = useStore(player.state, (state) => state.error) ?? failure;
  const caveat = useStore(player.state, ({ at, journal, gap, partial, unread, earliest }) => {
    if (at !== undefined && !journal) return 'empty';
    if (earliest) return 'earliest';
    if (gap) return 'gap';
    return partial ? 'partial' : unread && 'unread';
  });
  const loading = useStore(player.state, (state) => state.loading);
  function retry() {
    void player.retry();
    retryVersions();
  }
  if (!error && !caveat) return null;
  return (
    <div className="replay-caveat" role="status" data-replay-caveat={error ? 'failure' : caveat}>
      {error ? (
        <>
          <Failure error={error} />
          <Button size="xs" variant="default" m="xs" loading={loading} data-replay-retry onClick={retry}>
            {t('shell:retry')}
          </Button>
        </>
      ) : (
        <Text p="xs">{t(`caveat.${String(caveat)}`)}</Text>
      )}
    </div>
  );
}
