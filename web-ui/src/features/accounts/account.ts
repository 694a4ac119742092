import { useCreation } from '../../api/useCreation';
import { queries } from '../../api/http';
import type { Schema } from '../../api/schema';

export type Account = Schema<'Account'>;

export const SHORTEST_PASSWORD = 12;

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
