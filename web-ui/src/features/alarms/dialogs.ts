import { create } from 'zustand';
import type { Alarm } from './alarm';

interface Dialogs {
  shelving?: Alarm;
  /** The object whose trends are shown. */
  trends?: string;
}

export const useDialogs = create<Dialogs>(() => ({}));
