import type { Feature } from '../../shell/feature';
import { FaultMenu } from './FaultMenu';
import { InstructorScreen } from './InstructorScreen';

export default {
  order: 90,
  screens: [
    {
      id: 'instructor',
      title: 'instructor:title',
      places: ['tab'],
      component: InstructorScreen,
      withoutStream: 'stale',
      shownTo: (session) => session.instructor,
    },
  ],
  menuItems: [FaultMenu],
} satisfies Feature;
