import { useQuery } from '@tanstack/react-query';
import { api } from '../../api/http';
import type { Schema } from '../../api/schema';

export type PlanOptions = Schema<'PlanOptions'>;
export type ActionOption = Schema<'ActionOption'>;
export type Action = ActionOption['action'];

/** A train by its run or, if it has none, by the section that it occupies. */
export type WhichTrain = { run: string; section?: undefined } | { run?: undefined; section: string };

/** What a train's plan allows, as it stood when the menu or the form that asks was opened. */
export function useOptions(train: WhichTrain) {
  return useQuery({
    queryKey: ['plan-options', train],
    queryFn: () => api.post('/plan-changes/options', { body: train }),
    retry: false,
    gcTime: 0,
  });
}

/** The actions that can be chosen, and the others with their reasons. Withdrawing is the cancelling of an added train. */
export function sorted({ options }: Pick<PlanOptions, 'options'>) {
  const added = options.some(({ action, refusal }) => action === 'WITHDRAW' && !refusal);
  const offered = options.filter(({ action }) => action !== (added ? 'CANCEL' : 'WITHDRAW'));
  return {
    possible: offered.filter(({ refusal }) => !refusal),
    refused: offered.flatMap(({ action, refusal }) => (refusal ? { action, refusal } : [])),
  };
}
