import type { Feature } from '../../shell/feature';
import { GraphExport } from './GraphExport';
import { ReportsScreen } from './ReportsScreen';

export default {
  order: 55,
  screens: [
    {
      id: 'reports',
      title: 'reports:title',
      places: ['tab'],
      component: ReportsScreen,
      withoutStream: 'stale',
      oneArea: true,
    },
  ],
  graphItems: [GraphExport],
} satisfies Feature;
