import './replay.css';
import { Button, NativeSelect, Text } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useStore } from 'zustand';
import { wallClock } from '../../i18n/time';
import { href, useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { PastContext, railwayNow } from '../../stream/live';
import { abandon } from '../commands/picking';
import { Mimic } from '../mimic/Mimic';
import { Controls, press } from './Controls';
import { Events } from './Events';
import { Projector } from './projector';
import { fetchReel, millis, REEL_MS } from './reel';

const FRAME_MS = 100;

/** The mimic as it was at the instant in the argument. The rest of the window stays live. */
export function ReplayScreen({ argument }: { argument?: string }) {
  const { t } = useTranslation('replay');
  const { area, stations } = useWorkplace();
  const projector = useProjector(argument);
  const [station, setStation] = useState('');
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
    <div ref={root} className="pane replay" tabIndex={-1} onKeyDown={(event) => press(projector, event)} data-replaying>
      <Banner projector={projector}>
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
      <div style={{ display: 'flex', flex: 1, minHeight: 0 }}>
        <div className="fill" onClickCapture={closeUp}>
          <PastContext value={projector}>
            <Mimic key={station} stations={shown} name={`${t('title')}: ${area.name}`} detailed={station !== ''} />
          </PastContext>
          <Caveat projector={projector} />
        </div>
        <Events projector={projector} station={station} />
      </div>
      <Controls projector={projector} />
    </div>
  );
}

/** A projector that runs, follows the address, and writes its moment there at each pause so that it can be passed on. */
function useProjector(argument: string | undefined): Projector {
  const { area } = useWorkplace();
  const { alone } = useAddress();
  const projector = useMemo(() => new Projector((start) => fetchReel(area.id, start)), [area.id]);
  const written = useRef<string>(undefined);

  useEffect(() => {
    if (argument !== undefined && argument === written.current) return;
    const asked = millis(argument ?? '');
    projector.pause();
    void projector.open(Number.isNaN(asked) ? (railwayNow() ?? Date.now()) - REEL_MS : asked);
  }, [projector, argument]);

  useEffect(() => {
    let last = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      void projector.advance(Math.min(now - last, 10 * FRAME_MS));
      last = now;
      const { at, playing, loading } = projector.state.getState();
      const moment = at === undefined || playing || loading ? written.current : new Date(at).toISOString();
      if (moment === written.current || !location.hash.includes('/replay')) return;
      written.current = moment;
      history.replaceState(null, '', href({ area: area.id, alone, screen: 'replay', argument: moment }));
    }, FRAME_MS);
    return () => clearInterval(timer);
  }, [projector, area.id, alone]);

  return projector;
}

function Banner({ projector, children }: { projector: Projector; children: ReactNode }) {
  const { t } = useTranslation('replay');
  const { line, area } = useWorkplace();
  const { alone } = useAddress();
  const at = useStore(projector.state, (state) => state.at);
  return (
    <div className="bar replay-banner">
      <IconHistory size={24} style={{ flex: 'none' }} />
      <h1>{t('title')}</h1>
      <time className="figures" data-replay-at={at && new Date(at).toISOString()}>
        {at === undefined ? '––:––:––' : wallClock(at, line.timeZone).replace('T', ' ')}
      </time>
      <Text truncate mr="auto" fw={500}>
        {t('notLive')}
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
function Caveat({ projector }: { projector: Projector }) {
  const { t } = useTranslation('replay');
  const error = useStore(projector.state, (state) => state.error);
  const caveat = useStore(projector.state, ({ at, journal, gap, partial }) => {
    if (at !== undefined && !journal) return 'empty';
    return gap ? 'gap' : partial && 'partial';
  });
  if (!error && !caveat) return null;
  return (
    <div className="replay-caveat" role="status" data-replay-caveat={error ? 'failure' : caveat}>
      {error ? <Failure error={error} /> : <Text p="xs">{t(`caveat.${String(caveat)}`)}</Text>}
    </div>
  );
}
