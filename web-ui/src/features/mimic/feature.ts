import type { Feature } from '../../shell/feature';
import { AreaScreen, StationScreen } from './screens';

export default {
  order: 0,
  screens: [
    {
      id: 'mimic',
      title: 'mimic:title',
      places: ['tab'],
      component: AreaScreen,
      withoutStream: 'unchanged',
      surrounded: { dock: true, side: true },
    },
    {
      id: 'station',
      title: 'mimic:station.title',
      places: ['tab'],
      component: StationScreen,
      withoutStream: 'unchanged',
      surrounded: { dock: false, side: true },
    },
  ],
} satisfies Feature;
