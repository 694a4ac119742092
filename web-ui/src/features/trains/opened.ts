import { create } from 'zustand';

/** An announcement starts from the station, and the track of the section, that was clicked. */
export type Opened =
  | { type: 'announce'; station?: string; section?: string }
  | { type: 'details'; run: string; number: string }
  | { type: 'finder' }
  | { type: 'table' };

export const useOpened = create<{ opened?: Opened }>(() => ({}));

export const open = (opened: Opened) => useOpened.setState({ opened });

export const close = () => useOpened.setState({ opened: undefined });
