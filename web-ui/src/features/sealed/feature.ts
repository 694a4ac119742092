import type { Feature } from '../../shell/feature';
import { RegisterScreen } from './RegisterScreen';

export default {
  order: 52,
  screens: [
    { id: 'responsible', title: 'sealed:tab', places: ['tab'], component: RegisterScreen, withoutStream: 'stale' },
  ],
} satisfies Feature;
