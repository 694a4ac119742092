import type { Feature } from '../../shell/feature';
import { ShiftButton } from './ShiftButton';
import { ShiftScreen } from './ShiftScreen';

export default {
  order: 70,
  screens: [{ id: 'shift', title: 'shift:title', places: [], component: ShiftScreen, withoutStream: 'unchanged' }],
  headerItems: [ShiftButton],
} satisfies Feature;
