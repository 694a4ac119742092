import type { TFunction } from 'i18next';
import { api } from '../../api/http';
import { kindOf, nameOf, stationPath } from '../../api/line';
import type { NullsOptional, Schema } from '../../api/schema';
import { usePresent } from '../../stream/usePresent';

export type Order = Schema<'Order'>;

export type CommandState = Command['state'];

export type Command = Schema<'CommandRecord'>;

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

export type Standing = NullsOptional<Pick<Command, 'state' | 'cause' | 'wrongTrack'>>;

/** Asks how a command stands. The REST interface writes states in lower case. */
export async function standing(id: string): Promise<Standing> {
  const { state, cause, wrongTrack } = await api.get('/commands/{id}', { path: { id } });
  return { state: state.toUpperCase() as Uppercase<typeof state>, cause, wrongTrack };
}

export type Option = Schema<'Option'>;

/** The commands that an object takes, each with what stands in its way. It is kept fresh while it is on show. */
export function useOptions(object: string) {
  return usePresent(
    ['options', object],
    () => api.get('/stations/{id}/options', { path: stationPath(object), query: { object } }),
    2000,
  );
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
