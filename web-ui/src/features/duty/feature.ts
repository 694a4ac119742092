import type { Feature } from '../../shell/feature';
import { Workstation } from './Workstation';

export default {
  // Before the mimic, so that a duty officer lands here.
  order: -10,
  screens: [
    {
      id: 'duty',
      title: 'duty:title',
      places: ['tab'],
      component: Workstation,
      withoutStream: 'unchanged',
      shownTo: ({ role }) => role === 'DUTY',
    },
  ],
} satisfies Feature;
