import { create } from 'zustand';
import { api, outcomeUnknown, queries } from '../../api/http';
import type { Phrase } from '../../i18n/phrase';
import { useAreaPath } from '../../shell/workplace';
import { usePresent } from '../../stream/present';
import type { Call, Category } from '../graph/model/records';

export interface Forecast {
  run: string;
  number: string;
  category: Category;
  delaySeconds: number;
  calls: Call[];
}

export interface Conflict {
  at: string;
  /** One station, or the two ends of a line section. */
  stations: string[];
  runs: string[];
  text: Phrase;
}

export interface Proposal {
  id: string;
  /** What the dispatcher asked to try, in words. */
  asked?: string;
  changes: Phrase[];
  /** Negative where the change costs time. */
  savedSeconds: number;
  weightedSavedSeconds: number;
  forecast: Forecast[];
}

export interface Outlook {
  at: string;
  forecast: Forecast[];
  conflicts: Conflict[];
  proposal?: Proposal | null;
  decisions: {
    holds: { run: string; station: string; until: string }[];
    pins: { run: string; station: string; track: string }[];
  };
}

/** For an extra train, `run` is its number and `other` the station where it ends. */
export interface Trial {
  kind: 'MEET' | 'HOLD' | 'PIN' | 'EXTRA';
  run: string;
  station: string;
  other?: string;
  track?: string;
  time?: string;
}

/** The present forecast, or why there is none. */
export function useOutlookAnswer() {
  const path = useAreaPath();
  return usePresent(['outlook', path], () => api.get<Outlook>(`${path}/outlook`), 6000);
}

export function useOutlook(): Outlook | undefined {
  return useOutlookAnswer().data;
}

/** The proposal or trial that is drawn on the graph, and why the last request failed. */
export const usePreview = create<{ shown?: Proposal; failure?: Error }>(() => ({}));

export function preview(shown: Proposal | undefined): void {
  usePreview.setState({ shown, failure: undefined });
}

export async function tryOut(areaPath: string, trial: Trial, asked: string): Promise<void> {
  preview({ ...(await api.post<Proposal>(`${areaPath}/trials`, trial)), asked });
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
