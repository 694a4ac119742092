import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { useNow, useTopic, useView } from '../../stream/live';
import { lastInForce, type RevisedRun } from '../graph/model/revisions';
import { HOUR, holds } from '../graph/scale/time';
import { goesOnThrough, type Standing, standingAt } from './standing';
import { StandingBadge } from './StandingBadge';

const BEHIND = HOUR / 2;
const AHEAD = 2 * HOUR;

/** The changes that can take a station from a run. */
const OF_THE_WAY = new Set(['CANCEL', 'END_SHORT', 'START_FURTHER', 'DIVERT', 'RUN_TO', 'TURN_BACK', 'STABLE']);

/** The last change that explains a run's standing, and its reason. Of a cancellation, the badge has said all but the reason. */
function useLastChange(): (run: RevisedRun, standing: Standing) => string {
  const say = usePhrase();
  return (run, standing) => {
    const changes = run.changes.filter(({ edit }) => standing !== 'DROPPED' || OF_THE_WAY.has(edit.action));
    const change = lastInForce({ ...run, changes });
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
      <span title={lastChange(revised, here.standing)}>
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
  const runs = useTopic('revised-run');
  const listed = runs
    .filter((run) => !goesOnThrough(run, station, runs))
    .flatMap((run) => {
      const here = standingAt(run, station);
      return here && holds({ from: now - BEHIND, to: now + AHEAD }, here.due) ? { run, ...here } : [];
    })
    .filter(({ standing }) => all || standing === 'CANCELLED' || standing === 'DROPPED')
    .sort((a, b) => a.due - b.due);
  return (
    listed.length > 0 && (
      <ul
        className="entries"
        style={all ? undefined : { maxHeight: 76, overflowY: 'auto' }}
        tabIndex={0}
        aria-label={t('history')}
        data-station-changes
      >
        {listed.map(({ run, standing, due }) => (
          <li key={run.plan.id} data-changed-train={run.plan.number}>
            <b>{run.plan.number}</b> <time className="figures">{minuteOfDay(due, timeZone)}</time>{' '}
            <StandingBadge standing={standing} />{' '}
            <Text component="bdi" size="xs" c="dimmed">
              {lastChange(run, standing)}
            </Text>
          </li>
        ))}
      </ul>
    )
  );
}
