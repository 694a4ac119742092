import { create } from 'zustand';
import { api } from '../../api/http';
import { kindOf, type Station, stationOf } from '../../api/line';
import type { Schema } from '../../api/schema';

export type Reminder = Schema<'Reminder'>;

/** The object whose locks are being looked at. */
export const useLocking = create<{ object?: string }>(() => ({}));

export function openLocks(object: string | undefined): void {
  useLocking.setState({ object });
}

export function lockable(object: string, { signals, sections }: Station): boolean {
  return (
    kindOf(object) === 'point' || [...signals, ...sections].some(({ id, kind }) => id === object && kind !== 'BLOCK')
  );
}

export function lift({ id, object }: Reminder): Promise<void> {
  return api.delete('/stations/{id}/reminders/{reminder}', { path: { id: stationOf(object), reminder: id } });
}
