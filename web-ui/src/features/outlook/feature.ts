import type { Feature } from '../../shell/feature';
import { ConflictLayer, ForecastLayer } from './layers';
import { OutlookPanel } from './OutlookPanel';

export default {
  order: 25,
  screens: [{ id: 'outlook', title: 'outlook:title', places: ['side'], component: OutlookPanel }],
  graphLayers: [
    { id: 'forecast', depth: 40, title: 'outlook:forecast', component: ForecastLayer },
    { id: 'conflicts', depth: 90, title: 'outlook:conflicts', component: ConflictLayer },
  ],
} satisfies Feature;
