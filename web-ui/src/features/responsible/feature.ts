import type { Feature } from '../../shell/feature';
import { ResponsibleRegisterScreen } from './ResponsibleRegisterScreen';

export default {
  order: 52,
  screens: [
    {
      id: 'responsible',
      title: 'responsible:tab',
      places: ['tab'],
      component: ResponsibleRegisterScreen,
      withoutStream: 'stale',
      oneArea: true,
    },
  ],
} satisfies Feature;
