import type { Feature } from '../../shell/feature';
import { RegisterLink, RegisterScreen } from './RegisterScreen';

export default {
  order: 60,
  screens: [{ id: 'register', title: 'register:title', places: [], component: RegisterScreen, withoutStream: 'stale' }],
  stationItems: [RegisterLink],
} satisfies Feature;
