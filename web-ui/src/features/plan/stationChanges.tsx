import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { useNow, useTopic, useView } from '../../stream/live';
import { lastInForce, type RevisedRun } from '../graph/model/revisions';
import { HOUR, holds } from '../graph/scale/time';
import { standingAt } from './standing';
import { StandingBadge } from './StandingBadge';

const BEHIND = HOUR / 2;
const AHEAD = 2 * HOUR;

/** A run's last change and its reason. Of a cancellation, the badge has said all but the reason. */
function useLastChange(): (run: RevisedRun) => string {
  const say = usePhrase();
  return (run) => {
    const change = lastInForce(run);
    return [change && !run.cancelled && say(change.text), change?.reason].filter(Boolean).join(' · ');
  };
}

/** Marks a train, in a station's list, whose call there is not the timetable's. */
export function CallStanding({ run, station }: { run: string; station: string }) {
  const lastChange = useLastChange();
  const revised = useView('revised-run', run);
  const here = revised && standingAt(revised, station);
  return (
    here && (
      <span title={lastChange(revised)}>
        {' '}
        <StandingBadge standing={here.standing} />
      </span>
    )
  );
}

/**
 * The trains around the present that will not come to a station after all.
 *
 * @param all whether to list the changed and added ones too, for a list of trains that does not mark them
 */
export function StationChanges({ station, all }: { station: string; all: boolean }) {
  const { t } = useTranslation('plan');
  const { timeZone } = useWorkplace().line;
  const lastChange = useLastChange();
  const now = useNow() ?? 0;
  const listed = useTopic('revised-run')
    .flatMap((run) => {
      const here = standingAt(run, station);
      return here && holds({ from: now - BEHIND, to: now + AHEAD }, here.due) ? { run, ...here } : [];
    })
    .filter(({ standing }) => all || standing === 'CANCELLED' || standing === 'DROPPED')
    .sort((a, b) => a.due - b.due);
  return (
    listed.length > 0 && (
      <ul className="entries" aria-label={t('history')} data-station-changes>
        {listed.map(({ run, standing, due }) => (
          <li key={run.plan.id} data-changed-train={run.plan.number}>
            <b>{run.plan.number}</b> <time className="figures">{minuteOfDay(due, timeZone)}</time>{' '}
            <StandingBadge standing={standing} />{' '}
            <Text component="bdi" size="xs" c="dimmed">
              {lastChange(run)}
            </Text>
          </li>
        ))}
      </ul>
    )
  );
}
