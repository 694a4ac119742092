import { useMutation } from '@tanstack/react-query';
import { queries } from '../../api/http';
import type { Session } from '../../api/session';

export type Account = Pick<Session, 'login' | 'role' | 'areas' | 'stations'> & { enabled: boolean };

export const SHORTEST_PASSWORD = 12;

export function pathOf(login: string, rest = ''): string {
  return `/accounts/${encodeURIComponent(login)}${rest}`;
}

/** A change after which the accounts and their tokens are read again. */
export function useChange<Answer, Given = void>(change: (given: Given) => Promise<Answer>, done?: () => void) {
  return useMutation({
    mutationFn: change,
    onSuccess: async () => {
      await queries.invalidateQueries({ queryKey: ['accounts'] });
      done?.();
    },
  });
}
