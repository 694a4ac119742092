import type { TFunction } from 'i18next';
import { api } from '../../api/http';
import { kindOf, nameOf, stationOf } from '../../api/line';
import type { Phrase } from '../../i18n/phrase';
import { usePresent } from '../../stream/present';

export interface Order {
  type: string;
  object: string;
}

export type CommandState =
  'PREPARING' | 'AWAITING_CONFIRMATION' | 'SENT' | 'DELIVERED' | 'EXECUTED' | 'REFUSED' | 'FAILED' | 'OUTCOME_UNKNOWN';

export interface Command {
  id: string;
  order: Order;
  author: { login: string };
  reason?: string | null;
  requested: string;
  confirmedBy?: string | null;
  state: CommandState;
  cause?: Phrase | null;
  /** When the present state runs out. */
  until: string;
  /** The journal had lost it, and the server made this from the line point's messages. */
  recovered?: boolean;
  wrongTrack?: boolean;
}

declare module '../../stream/live' {
  interface Topics {
    command: Command;
  }
}

export const AUTOMATIC_AUTHOR = '@automatic';

const STACK_AUTHOR = '@stack/';

/** A login, or words for the name under which automatic routing or the stack acts. */
export function authorText(t: TFunction, login: string): string {
  if (login === AUTOMATIC_AUTHOR) return t('terms:automatic');
  return login.startsWith(STACK_AUTHOR) ? t('terms:stackedBy', { login: login.slice(STACK_AUTHOR.length) }) : login;
}

export function ended(state: CommandState): boolean {
  return ['EXECUTED', 'REFUSED', 'FAILED', 'OUTCOME_UNKNOWN'].includes(state);
}

export type Standing = Pick<Command, 'state' | 'cause' | 'wrongTrack'>;

/** Asks how a command stands. The REST interface writes states in lower case. */
export async function standing(id: string): Promise<Standing> {
  const { state, cause, wrongTrack } = await api.get<Standing>(`/commands/${id}`);
  return { state: state.toUpperCase() as CommandState, cause, wrongTrack };
}

export interface Option {
  type: string;
  responsible: boolean;
  obstacle?: Phrase | null;
  wrongTrack?: boolean;
}

/** The commands that an object takes, each with what stands in its way. It is kept fresh while it is on show. */
export function useOptions(object: string) {
  const path = `/stations/${encodeURIComponent(stationOf(object))}/options`;
  return usePresent(['options', object], () => api.get<Option[]>(path, { object }), 2000);
}

/** How the server judges one order now. It is undefined until the server has answered. */
export function useOption({ type, object }: Order): Option | undefined {
  return useOptions(object).data?.find((option) => option.type === type);
}

/** Set route Н-3П */
export function orderText(t: TFunction, { type, object }: Order): string {
  const verb = t(`terms:command.${type}`);
  return kindOf(object) === 'station' ? verb : `${verb} ${nameOf(object)}`;
}
