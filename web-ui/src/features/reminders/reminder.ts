import { create } from 'zustand';
import { api } from '../../api/http';
import { kindOf, type Station } from '../../api/line';
import { atStation } from '../commands/verb';

export interface Reminder {
  id: string;
  object: string;
  note: string;
  author: { login: string };
  since: string;
}

declare module '../../stream/live' {
  interface Topics {
    reminder: Reminder;
  }
}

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
  return api.delete(atStation(object, `reminders/${id}`));
}
