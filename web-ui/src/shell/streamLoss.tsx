import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { timeOfDay } from '../i18n/time';
import { railwayNow, useLive, useStream, useStreamStatus } from '../stream/live';
import { useLostAreas } from './otherAreas';
import { useWorkplace } from './workplace';

/** Says that the present state is unknown, for as long as the stream, or that of a joined area, is not up. */
export function UnknownNote() {
  const { t } = useTranslation();
  const status = useStreamStatus();
  const { areas } = useWorkplace();
  const missing = useLostAreas().filter((area) => areas.includes(area));
  if (status === 'live') {
    return missing.map(({ id, name }) => (
      <p key={id} className="unknown-note" data-unknown="partly">
        {t('unknown.area', { name })}
      </p>
    ));
  }
  return (
    <p className="unknown-note" data-unknown={status}>
      {t(`unknown.${status}`)}
    </p>
  );
}

/** Without the stream it shows a note instead of its children. They stay mounted, so nothing that was typed is lost. */
export function WhileLive({ children }: { children: ReactNode }) {
  const live = useLive();
  return (
    <>
      <UnknownNote />
      <div style={{ display: live ? 'contents' : 'none' }}>{children}</div>
    </>
  );
}

/** Marks records as stale while the stream is lost, and leaves them readable. */
export function StaleMark() {
  const { t } = useTranslation();
  const { timeZone } = useWorkplace().line;
  const lost = useStream((stream) => stream.status === 'lost');
  const since = railwayNow();
  if (!lost) return null;
  return (
    <div className="stale-mark" data-stale>
      <span>{since ? t('unknown.staleSince', { time: timeOfDay(since, timeZone) }) : t('unknown.lost')}</span>
    </div>
  );
}
