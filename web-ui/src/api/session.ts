import { api, ApiError, queries, SESSION_QUERY, useSessionEnd } from './http';
import type { Schema } from './schema';

export type Role = Session['role'];

/** An empty list of areas or of stations sets no limit. */
export type Session = Schema<'Session'>;

export async function currentSession(): Promise<Session | null> {
  try {
    return await api.get('/session');
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  }
}

export async function logIn(credentials: Schema<'LoginRequest'>): Promise<void> {
  const session = await api.post('/session', { body: credentials });
  queries.removeQueries({ predicate: (query) => query.queryKey[0] !== SESSION_QUERY[0] });
  useSessionEnd.setState({ cause: undefined });
  queries.setQueryData(SESSION_QUERY, session);
}

export async function logOut(): Promise<void> {
  await api.delete('/session');
  location.reload();
}

/** Whether to offer commands for a station. The server checks the permission again. */
export function mayCommand(session: Session, station: { id: string; area: string }): boolean {
  const within = (limit: string[], id: string) => limit.length === 0 || limit.includes(id);
  return (
    session.role !== 'VIEWER' &&
    session.role !== 'ADMIN' &&
    within(session.areas, station.area) &&
    within(session.stations, station.id)
  );
}
