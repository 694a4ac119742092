import type { Feature } from '../../shell/feature';
import { ImportScreen } from './ImportScreen';

export default {
  order: 70,
  screens: [
    {
      id: 'timetable',
      title: 'timetable:title',
      places: ['tab'],
      component: ImportScreen,
      withoutStream: 'stale',
      shownTo: ({ role }) => role === 'SENIOR' || role === 'ADMIN',
    },
  ],
} satisfies Feature;
