import { api } from '../../api/http';
import { stationPath } from '../../api/line';
import type { Schema } from '../../api/schema';
import { uuid } from '../../api/uuid';
import { tell } from '../commands/sending';

export type StackedRoute = Schema<'StackedRoute'>;

export function stack(route: string): void {
  tell(
    route,
    'stacking:stacking',
    api.post('/stations/{id}/stack', { path: stationPath(route), body: { id: uuid(), route } }),
  );
}

export function unstack(route: string): void {
  tell(
    route,
    'stacking:unstacking',
    api.delete('/stations/{id}/stack', { path: stationPath(route), query: { route } }),
  );
}
