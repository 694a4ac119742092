import { useMemo } from 'react';
import { create } from 'zustand';
import { api, outcomeUnknown, queries } from '../../api/http';
import type { Schema } from '../../api/schema';
import { useWorkplace } from '../../shell/workplace';
import { useAllPresent } from '../../stream/usePresent';

export type Forecast = Schema<'Forecast'>;

/** It is at one station, or between the two ends of a line section. */
export type Conflict = Schema<'Conflict'>;

/** `asked` is what the dispatcher asked to try, in words. The seconds saved are negative where the change costs time. */
export type Proposal = Schema<'Offered'> & { area: string; asked?: string };

export type Outlook = Schema<'Ahead'>;

/** For an extra train, `run` is its number and `other` the station where it ends. */
export type Trial = Schema<'TrialRequest'> & { kind: 'MEET' | 'HOLD' | 'PIN' | 'EXTRA' };

function useOutlooks() {
  return useAllPresent(
    useWorkplace().areas.map(({ id }) => ({
      queryKey: ['outlook', id],
      queryFn: () => api.get('/areas/{id}/outlook', { path: { id } }),
    })),
    6000,
  );
}

/** One area's present outlook, or why there is none. */
export function useOutlookAnswer() {
  const { data, error } = useOutlooks();
  return { data: data[0], error };
}

/** The forecast and the conflicts of all the areas on the screen, and a proposal if any of them has one. */
export function useOutlook(): Pick<Outlook, 'forecast' | 'conflicts' | 'proposal'> | undefined {
  const outlooks = useOutlooks().data;
  return useMemo(
    () =>
      outlooks[0] && {
        forecast: distinct(
          outlooks.flatMap(({ forecast }) => forecast),
          ({ run }) => run,
        ),
        conflicts: distinct(
          outlooks.flatMap(({ conflicts }) => conflicts),
          (each) => JSON.stringify(each),
        ),
        proposal: outlooks.find(({ proposal }) => proposal)?.proposal ?? null,
      },
    [outlooks],
  );
}

function distinct<T>(all: T[], keyOf: (each: T) => string): T[] {
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}

/** The proposal or trial that is drawn on the graph, and why the last request failed. */
export const usePreview = create<{ shown?: Proposal; failure?: Error }>(() => ({}));

export function preview(shown: Proposal | undefined): void {
  usePreview.setState({ shown, failure: undefined });
}

export async function tryOut(area: string, trial: Trial, asked: string): Promise<void> {
  preview({ ...(await api.post('/areas/{id}/trials', { path: { id: area }, body: trial })), area, asked });
}

/** A trial whose acceptance got no answer stays, so that the same one can be accepted again. */
export function report(failure: Error): void {
  usePreview.setState(({ shown }) => ({ shown: outcomeUnknown(failure) ? shown : undefined, failure }));
}

/** Sends a decision, then asks for the outlook that follows from it. */
export function decide(request: Promise<unknown>): void {
  request
    .then(() => {
      preview(undefined);
      return queries.invalidateQueries({ queryKey: ['outlook'] });
    })
    .catch(report);
}
