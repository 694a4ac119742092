import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { queries, SESSION_QUERY } from '../api/http';
import { timeOfDay } from '../i18n/time';
import { railwayNow, useStream, useView } from '../stream/live';
import { useLostAreas } from './otherAreas';
import { useWorkplace } from './workplace';

export function StreamBanner() {
  const { t } = useTranslation();
  const { line, session } = useWorkplace();
  const status = useStream((stream) => stream.status);
  // The server may come back with another line, and whatever was fetched before the loss is out of date.
  useEffect(
    () =>
      useStream.subscribe((now, before) => {
        if (before.status === 'lost' && now.status === 'live') {
          void queries.invalidateQueries({ predicate: (query) => query.queryKey[0] !== SESSION_QUERY[0] });
        }
      }),
    [],
  );
  if (status !== 'lost') return <span hidden data-stream={status} />;
  const since = railwayNow();
  return (
    <div className="stream-lost" role="alert" data-stream="lost">
      {since ? t('stream.lostSince', { time: timeOfDay(since, line.timeZone) }) : t('stream.lost')}
      {session.role === 'DUTY' && <div data-reserve-advice>{t('stream.reserve')}</div>}
    </div>
  );
}

/** The picture is still live without the database, so this one covers nothing. */
export function OutageBanner() {
  const { t } = useTranslation();
  const { timeZone } = useWorkplace().line;
  const outage = useView('outage', 'database');
  return (
    outage && (
      <div className="outage" role="alert" data-outage="database">
        {t('noDatabase', { time: timeOfDay(outage.since, timeZone) })}
      </div>
    )
  );
}

/** What is addressed to this person in another area cannot reach them while that area's stream is lost. */
export function OtherAreaBanner() {
  const { t } = useTranslation();
  const { areas } = useWorkplace();
  const lost = useLostAreas();
  const live = useStream((stream) => stream.status === 'live');
  if (!live || lost.length === 0) return null;
  const joined = lost.some((area) => areas.includes(area));
  return (
    <div className="outage" role="alert" data-other-area-lost data-joined={joined || undefined}>
      {t(joined ? 'stream.joinedLost' : 'stream.otherLost', { names: lost.map(({ name }) => name).join(', ') })}
    </div>
  );
}
