import { QueryClient } from '@tanstack/react-query';
import { create } from 'zustand';
import {
  addressOf,
  type Answer,
  type AnyRoute,
  type Arguments,
  type Current,
  type Method,
  type Parts,
  type Problem,
  type Route,
} from './routes';

const PATIENCE_MS = 15_000;
const SLOW_PATIENCE_MS = 8 * PATIENCE_MS;
const UPLOAD_PATIENCE_MS = 120_000;

/** An answer that was not a success. Status 0 means that no answer came, so the request may still have acted. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly detail?: string,
    readonly phrase?: Problem['phrase'],
    /** The errors in a file that was sent. Line 0 stands for the file as a whole. */
    readonly problems?: Problem['problems'],
    /** Read it with `currentRecord`. */
    readonly conflict?: { route: AnyRoute; current: unknown },
  ) {
    super(detail ?? `HTTP ${status}`);
  }
}

/** If this route refused an edit because of a later change: the record as it is now. */
export function currentRecord<R extends AnyRoute>(error: unknown, route: R): Current<R> | undefined {
  return error instanceof ApiError && error.conflict?.route === route
    ? (error.conflict.current as Current<R> | undefined)
    : undefined;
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

interface AnyParts {
  path?: object;
  query?: object;
  body?: unknown;
}

async function send(method: Method, route: AnyRoute, parts: AnyParts = {}, patience = PATIENCE_MS): Promise<Response> {
  const { body } = parts;
  const headers: Record<string, string> = { 'X-Requested-With': 'XMLHttpRequest' };
  const token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) headers['X-XSRF-TOKEN'] = decodeURIComponent(token);
  const file = body instanceof Blob;
  if (body !== undefined) headers['Content-Type'] = file ? 'application/octet-stream' : 'application/json';
  const response = await fetch(addressOf(route, parts), {
    method: method.toUpperCase(),
    headers,
    body: file || body === undefined ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(file ? UPLOAD_PATIENCE_MS : patience),
  }).catch(() => {
    throw new ApiError(0);
  });
  if (!response.ok) {
    const problem = (await response.json().catch(() => ({}))) as Problem & { current?: unknown };
    const { detail, phrase, problems, current } = problem;
    const error = new ApiError(response.status, detail, phrase, problems, { route, current });
    if (response.status === 401) endSession(error);
    throw error;
  }
  return response;
}

function caller<M extends Method>(method: M, patience?: number) {
  return async <R extends Route<M>, Given extends Parts<M, R> & AnyParts>(
    route: R,
    ...[parts]: Arguments<Given, Parts<M, R>>
  ) => {
    const text = await (await send(method, route, parts, patience)).text();
    return (text ? JSON.parse(text) : undefined) as Answer<M, R>;
  };
}

/**
 * Calls under /api/v1, typed by the OpenAPI document. A body goes as JSON, or as it is if it is a file. Each rejects
 * with an ApiError.
 */
export const api = {
  get: caller('get'),
  /** Gets an answer that the server has to work out, which may take a while. */
  slow: caller('get', SLOW_PATIENCE_MS),
  /** The same for a file. */
  file: <R extends Route<'get'>, Given extends Parts<'get', R> & AnyParts>(
    route: R,
    ...[parts]: Arguments<Given, Parts<'get', R>>
  ) => send('get', route, parts, SLOW_PATIENCE_MS),
  post: caller('post'),
  put: caller('put'),
  delete: caller('delete'),
};
