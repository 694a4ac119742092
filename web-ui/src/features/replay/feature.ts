import type { Feature } from '../../shell/feature';
import { ReplayScreen } from './ReplayScreen';

export default {
  order: 55,
  screens: [
    {
      id: 'replay',
      title: 'replay:title',
      places: [],
      component: ReplayScreen,
      withoutStream: 'unchanged',
      oneArea: true,
    },
  ],
} satisfies Feature;
