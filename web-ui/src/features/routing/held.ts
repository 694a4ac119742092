import { api } from '../../api/http';
import { nameOf, stationOf, stationPath } from '../../api/line';
import type { Schema } from '../../api/schema';
import { mayCommand } from '../../api/session';
import type { Phrase } from '../../i18n/phrase';
import { covers, useWorkplace } from '../../shell/workplace';
import { useReplaying } from '../../stream/live';
import { tell } from '../commands/sending';

/** A signal that is out of automatic routing, because a person closed it or cancelled its route. */
export type HeldSignal = Schema<'HeldSignal'>;

export function heldText({ signal, person, confirmed }: HeldSignal): Phrase {
  return { code: confirmed ? 'routing.held' : 'routing.held-unconfirmed', values: { signal: nameOf(signal), person } };
}

/** What gives a signal back to automatic routing. It is undefined for somebody who may not. */
export function useGiveBack(signal: string): (() => void) | undefined {
  const { session, stations, area } = useWorkplace();
  const replaying = useReplaying();
  const station = stations.get(stationOf(signal));
  if (replaying || session.role === 'DUTY' || !covers(area, station) || !mayCommand(session, station)) return undefined;
  return () =>
    tell(
      signal,
      'routing:givingBack',
      api.delete('/stations/{id}/held-signals', { path: stationPath(signal), query: { signal } }),
    );
}
