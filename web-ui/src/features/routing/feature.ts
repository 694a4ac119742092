import type { Feature } from '../../shell/feature';
import { GiveBackItem } from './GiveBackItem';
import { HeldMarks } from './HeldMarks';
import { RoutingPanel } from './RoutingPanel';
import { RoutingSwitch } from './RoutingSwitch';

export default {
  order: 30,
  screens: [{ id: 'routing', title: 'routing:title', places: ['side'], component: RoutingPanel }],
  stationItems: [RoutingSwitch],
  mimicLayers: [HeldMarks],
  menuItems: [GiveBackItem],
} satisfies Feature;
