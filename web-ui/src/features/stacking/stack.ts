import { api, withQuery } from '../../api/http';
import { uuid } from '../../api/uuid';
import type { Phrase } from '../../i18n/phrase';
import { tell } from '../commands/giving';
import { atStation } from '../commands/verb';

export interface StackedRoute {
  route: string;
  author: { login: string };
  since: string;
  standing: 'WAITING' | 'SETTING' | 'DROPPED';
  cause?: Phrase | null;
}

declare module '../../stream/live' {
  interface Topics {
    stacked: StackedRoute;
  }
}

export function stack(route: string): void {
  tell(route, 'stacking:stacking', api.post(atStation(route, 'stack'), { id: uuid(), route }));
}

export function unstack(route: string): void {
  tell(route, 'stacking:unstacking', api.delete(withQuery(atStation(route, 'stack'), { route })));
}
