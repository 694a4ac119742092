import { create } from 'zustand';
import { api } from '../../api/http';
import { type LineDrawing, nameOf, stationOf } from '../../api/line';
import { uuid } from '../../api/uuid';
import type { Order } from './command';

/** A command given from this window. */
export interface Given {
  id: string;
  order: Order;
  /** Whether the server has answered that it is on record. */
  recorded: boolean;
  error?: Error;
}

/** Something other than a command that was asked for from this window, such as stacking a route. */
export interface Notice {
  object: string;
  /** A translation key, whose blank `object` takes the object's name. */
  text: string;
  error?: Error;
}

interface SentState {
  /** A responsible command whose reason is being written. */
  draft?: Order;
  last?: Given;
  /** It stands in place of the last command until the next one. */
  notice?: Notice;
}

export const useSent = create<SentState>(() => ({}));

/** Sends an ordinary command at once. A responsible one first needs its reason. */
export function give(line: LineDrawing, order: Order): void {
  if (line.commands.some(({ type, responsible }) => type === order.type && responsible))
    useSent.setState({ draft: order });
  else void send(order);
}

/** Sends once and never again: a command that is repeated late could do harm. */
export async function send(order: Order, reason?: string): Promise<void> {
  const given: Given = { id: uuid(), order, recorded: false };
  const settle = (outcome: Partial<Given>) =>
    useSent.setState(({ last }) => (last === given ? { last: { ...given, ...outcome } } : {}));
  useSent.setState({ last: given, draft: undefined, notice: undefined });
  try {
    await api.post('/commands', {
      body: {
        id: given.id,
        station: stationOf(order.object),
        type: order.type,
        object: nameOf(order.object),
        reason,
      },
    });
    settle({ recorded: true });
  } catch (error) {
    settle({ error: error as Error });
  }
}

/** Says in the bar below the mimic what came of a request. */
export function tell(object: string, text: string, request: Promise<unknown>): void {
  request.then(
    () => useSent.setState({ notice: { object, text } }),
    (error: unknown) => useSent.setState({ notice: { object, text, error: error as Error } }),
  );
}
