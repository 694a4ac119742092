import { create } from 'zustand';
import { mayCommand } from '../../../api/session';
import type { Train } from '../../../api/views';
import { wholeMinutes } from '../../../i18n/time';
import { covers, useWorkplace } from '../../../shell/workplace';
import type { Annotation, Kind, Mark } from '../annotations/annotation';
import type { ActualStop, Thread } from '../model/threads';
import type { Place } from '../model/places';
import { HOUR, MINUTE } from '../scale/time';

export const TRAIN_ACTIONS = ['assign', 'renumber', 'swap', 'remove'] as const;
export type TrainAction = (typeof TRAIN_ACTIONS)[number];

export type Dialog =
  | { type: 'mark'; mark: Mark; annotation?: Annotation; thread?: Thread }
  | { type: 'times'; stop: ActualStop }
  | { type: 'train'; action: TrainAction; section: string; train?: Train };

/** `opening` counts the openings, so that each starts with a fresh form. */
export const useDialog = create<{ dialog?: Dialog; opening: number }>(() => ({ opening: 0 }));

export function openDialog(dialog: Dialog | undefined): void {
  useDialog.setState(({ opening }) => ({ dialog, opening: opening + 1 }));
}

/** Opens the form for a new mark. It starts on the minute and lasts an hour, until the person says otherwise. */
export function startMark(kind: Exclude<Kind, 'delay'>, place: Place, at: number): void {
  const from = wholeMinutes(at) * MINUTE;
  const subject = kind === 'restriction' ? { kind, speedKmh: 40 } : { kind };
  const times = { from: new Date(from).toISOString(), until: new Date(from + HOUR).toISOString() };
  openDialog({ type: 'mark', mark: { subject, place, text: '', ...times } });
}

/** Whether to offer an edit, or a kind of mark, at a station. The server checks the permission again. */
export function useMayEdit(): (station: string, kind?: Kind) => boolean {
  const { session, stations, area } = useWorkplace();
  return (id, kind) => {
    const station = stations.get(id);
    const forDispatchers = kind === 'possession' || kind === 'restriction';
    return covers(area, station) && mayCommand(session, station) && !(forDispatchers && session.role === 'DUTY');
  };
}
