import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useStore } from 'zustand';
import { usePhrase } from '../../i18n/phrase';
import { timeOfDay } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { authorText } from '../commands/command';
import type { Player } from './player';

const LISTED = 40;

/** What was noted up to the moment in view, newest first, at one station or, for an empty id, at all. */
export function Events({ player, station }: { player: Player; station: string }) {
  const { t } = useTranslation('replay');
  const say = usePhrase();
  const { line, stations } = useWorkplace();
  const passed = useStore(player.state, (state) => state.passed);
  const loaded = useStore(player.state, ({ at, error, loading }) => at !== undefined && !error && !loading);
  const events = passed
    .flatMap(({ at, notes }) => notes.map((note, index) => ({ at, note, key: `${at}/${index}` })))
    .filter(({ note }) => !station || note.station === station)
    .slice(-LISTED)
    .reverse();
  return (
    <aside className="pane side" aria-label={t('events')}>
      <Text className="bar" h={30} size="sm" fw={500}>
        {t('events')}
      </Text>
      <div className="fill" tabIndex={0}>
        <ul className="entries" data-replay-events>
          {events.map(({ at, note, key }) => (
            <li key={key} data-phrase={note.text.code} data-latest={at === events[0]?.at || undefined}>
              <Text size="xs" c="dimmed" className="figures" truncate>
                {[
                  timeOfDay(at, line.timeZone),
                  note.station && stations.get(note.station)?.name,
                  note.author && authorText(t, note.author),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </Text>
              {say(note.text)}
              {note.cause && <b> · {say(note.cause)}</b>}
            </li>
          ))}
        </ul>
        {loaded && events.length === 0 && (
          <Text p="sm" size="sm" c="dimmed" data-no-events>
            {t('noEvents')}
          </Text>
        )}
      </div>
    </aside>
  );
}
