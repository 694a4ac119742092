import { create } from 'zustand';
import type { Schema } from '../../api/schema';
import type { Action, WhichTrain } from './options';

/** A change that is being drafted. `near` is the station that was pointed at. */
export interface Draft {
  action: Action;
  train: WhichTrain;
  near?: string;
  /** The destination, if the menu has given it already. */
  to?: string;
}

/** A train's menu of changes, at window coordinates. */
export interface TrainMenu {
  run: string;
  number: string;
  near?: string;
  x: number;
  y: number;
}

interface Opened {
  menu?: TrainMenu;
  draft?: Draft;
  /** The change that was last made from this window, while it is offered for undoing. */
  made?: Schema<'ChangedPlan'>;
  /** Counts the drafts, so that each starts with a fresh form. */
  drafts: number;
}

export const useOpened = create<Opened>(() => ({ drafts: 0 }));

export function openDraft(draft: Draft | undefined): void {
  useOpened.setState(({ drafts }) => ({ draft, made: undefined, drafts: drafts + 1 }));
}

/** Opens a train's menu of changes below the element that was pressed. */
export function openMenu(train: Omit<TrainMenu, 'x' | 'y'>, below: Element): void {
  const { left, bottom } = below.getBoundingClientRect();
  useOpened.setState({ menu: { ...train, x: left, y: bottom } });
}

/** The preview that the graph draws. */
export const usePreviewed = create<{ preview?: Schema<'ChangePreview'> }>(() => ({}));
