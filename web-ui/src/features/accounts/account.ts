import { useCreation } from '../../api/creation';
import { queries } from '../../api/http';
import type { Session } from '../../api/session';

export type Account = Pick<Session, 'login' | 'role' | 'areas' | 'stations'> & { enabled: boolean };

export const SHORTEST_PASSWORD = 12;

export function pathOf(login: string, rest = ''): string {
  return `/accounts/${encodeURIComponent(login)}${rest}`;
}

/**
 * A change after which the accounts and their tokens are read again. They are after a failure too, since a request that
 * got no answer may have acted. The id is for a change that creates something.
 */
export function useChange<Answer, Given = void>(
  change: (given: Given, id: string) => Promise<Answer>,
  done?: () => void,
) {
  const reread = () => queries.invalidateQueries({ queryKey: ['accounts'] });
  return useCreation(
    (id, given: Given) =>
      change(given, id).catch((error: unknown) => {
        void reread();
        throw error;
      }),
    () => reread().then(done),
  );
}
