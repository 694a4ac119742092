import type { Feature } from '../../shell/feature';
import { JournalScreen } from './JournalScreen';

export default {
  order: 50,
  screens: [
    {
      id: 'journal',
      title: 'journal:title',
      places: ['tab'],
      component: JournalScreen,
      withoutStream: 'stale',
      oneArea: true,
    },
  ],
} satisfies Feature;
