import { create } from 'zustand';
import { api, outcomeUnknown, queries } from '../../api/http';
import type { Schema } from '../../api/schema';
import { useAreaId } from '../../shell/workplace';
import { usePresent } from '../../stream/usePresent';

export type Forecast = Schema<'Forecast'>;

/** It is at one station, or between the two ends of a line section. */
export type Conflict = Schema<'Conflict'>;

/** `asked` is what the dispatcher asked to try, in words. The seconds saved are negative where the change costs time. */
export type Proposal = Schema<'Offered'> & { asked?: string };

export type Outlook = Schema<'Ahead'>;

/** For an extra train, `run` is its number and `other` the station where it ends. */
export type Trial = Schema<'TrialRequest'> & { kind: 'MEET' | 'HOLD' | 'PIN' | 'EXTRA' };

/** The present forecast, or why there is none. */
export function useOutlookAnswer() {
  const id = useAreaId();
  return usePresent(['outlook', id], () => api.get('/areas/{id}/outlook', { path: { id } }), 6000);
}

export function useOutlook(): Outlook | undefined {
  return useOutlookAnswer().data;
}

/** The proposal or trial that is drawn on the graph, and why the last request failed. */
export const usePreview = create<{ shown?: Proposal; failure?: Error }>(() => ({}));

export function preview(shown: Proposal | undefined): void {
  usePreview.setState({ shown, failure: undefined });
}

export async function tryOut(area: string, trial: Trial, asked: string): Promise<void> {
  preview({ ...(await api.post('/areas/{id}/trials', { path: { id: area }, body: trial })), asked });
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
