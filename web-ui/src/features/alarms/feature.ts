import type { Feature } from '../../shell/feature';
import { AlarmPanel } from './AlarmPanel';
import { Annunciator } from './Annunciator';
import { ShelfDialog } from './ShelfDialog';
import { TrendDialog, TrendItem } from './TrendDialog';

export default {
  order: 20,
  screens: [{ id: 'alarms', title: 'alarms:title', places: ['side'], component: AlarmPanel }],
  headerItems: [Annunciator],
  overlays: [ShelfDialog, TrendDialog],
  menuItems: [TrendItem],
} satisfies Feature;
