import { IconRefresh } from '@tabler/icons-react';
import { api } from '../../api/http';
import { kindOf, stationPath } from '../../api/line';
import type { Feature } from '../../shell/feature';
import { tell } from '../commands/sending';
import { PollAnswer } from './PollAnswer';

function poll(object: string): void {
  const text = kindOf(object) === 'station' ? 'polls:general' : 'polls:single';
  tell(object, text, api.post('/stations/{id}/polls', { path: stationPath(object), body: { object } }));
}

export default {
  order: 44,
  mimicItems: [PollAnswer],
  verbs: [
    { type: 'POLL', title: 'polls:verb', Icon: IconRefresh, takes: (object) => kindOf(object) !== 'route', act: poll },
  ],
} satisfies Feature;
