import { QueryClient } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Phrase } from '../i18n/phrase';

const PATIENCE_MS = 15_000;
const UPLOAD_PATIENCE_MS = 120_000;

/** An error in a file that was sent. Line 0 stands for the file as a whole. */
export interface FileProblem {
  place: { file: string; line: number };
  message: string;
}

/** An answer that was not a success. Status 0 means that no answer came, so the request may still have acted. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly detail?: string,
    readonly phrase?: Phrase,
    readonly problems?: FileProblem[],
    /** For an edit that conflicts with a later change: the record as it is now. */
    readonly current?: unknown,
  ) {
    super(detail ?? `HTTP ${status}`);
  }
}

/** Whether a request that failed so may still have acted. */
export function outcomeUnknown(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 0 || error.status >= 500);
}

export const queries = new QueryClient({
  defaultOptions: {
    // A control room has no internet, so the browser's idea of being offline means nothing.
    queries: {
      networkMode: 'always',
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 2 && !(error instanceof ApiError && Math.floor(error.status / 100) === 4),
    },
    mutations: { networkMode: 'always' },
  },
});

export const SESSION_QUERY = ['session'];

/** The answer by which the server ended this page's session, for the login form to show. */
export const useSessionEnd = create<{ cause?: ApiError }>(() => ({}));

function endSession(cause: ApiError): void {
  if (queries.getQueryData(SESSION_QUERY)) useSessionEnd.setState({ cause });
  queries.setQueryData(SESSION_QUERY, null);
}

type Parameters = Record<string, string | number | undefined>;

/** A path with its query string. Empty parameters are left out. */
export function withQuery(path: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

async function send(method: string, path: string, body?: unknown, patience = PATIENCE_MS): Promise<Response> {
  const headers: Record<string, string> = { 'X-Requested-With': 'XMLHttpRequest' };
  const token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) headers['X-XSRF-TOKEN'] = decodeURIComponent(token);
  const file = body instanceof Blob;
  if (body !== undefined) headers['Content-Type'] = file ? 'application/octet-stream' : 'application/json';
  const response = await fetch(`/api/v1${path}`, {
    method,
    headers,
    body: file || body === undefined ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(file ? UPLOAD_PATIENCE_MS : patience),
  }).catch(() => {
    throw new ApiError(0);
  });
  if (!response.ok) {
    const problem = (await response.json().catch(() => ({}))) as Pick<
      ApiError,
      'detail' | 'phrase' | 'problems' | 'current'
    >;
    const error = new ApiError(response.status, problem.detail, problem.phrase, problem.problems, problem.current);
    if (response.status === 401) endSession(error);
    throw error;
  }
  return response;
}

async function request<T>(method: string, path: string, body?: unknown): Promise<T> {
  const text = await (await send(method, path, body)).text();
  return (text ? JSON.parse(text) : undefined) as T;
}

/** Calls under /api/v1. A body goes as JSON, or as it is if it is a file. Each rejects with an ApiError. */
export const api = {
  get: <T>(path: string, parameters?: Parameters) => request<T>('GET', withQuery(path, parameters)),
  /** An answer that the server has to work out, which may take a while. */
  slow: (path: string, parameters?: Parameters) => send('GET', withQuery(path, parameters), undefined, 8 * PATIENCE_MS),
  post: <T>(path: string, body?: unknown) => request<T>('POST', path, body),
  put: <T>(path: string, body: unknown) => request<T>('PUT', path, body),
  delete: <T>(path: string) => request<T>('DELETE', path),
};
