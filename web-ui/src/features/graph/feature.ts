import type { Feature } from '../../shell/feature';
import { Marks } from './annotations/Marks';
import { Dialogs } from './dialogs/Dialogs';
import { GraphScreen } from './GraphScreen';
import { Grid } from './layers/Grid';
import { Lettering } from './layers/Lettering';
import { RunningTrains } from './layers/RunningTrains';
import { Stays } from './layers/Stays';
import { Actual, Deviation, Plan, Published, Selected } from './layers/threads';
import { SectionItems } from './menus';

export default {
  order: 10,
  screens: [
    { id: 'graph', title: 'graph:title', places: ['tab', 'dock'], component: GraphScreen, withoutStream: 'stale' },
  ],
  overlays: [Dialogs],
  menuItems: [SectionItems],
  graphLayers: [
    { id: 'grid', depth: 0, component: Grid },
    { id: 'published', depth: 25, title: 'graph:layer.published', component: Published },
    { id: 'plan', depth: 30, title: 'graph:layer.plan', component: Plan },
    { id: 'stays', depth: 45, component: Stays },
    { id: 'actual', depth: 50, title: 'graph:layer.actual', component: Actual },
    { id: 'deviation', depth: 55, title: 'graph:layer.deviation', component: Deviation },
    { id: 'selected', depth: 58, component: Selected },
    { id: 'present', depth: 60, component: RunningTrains },
    { id: 'marks', depth: 70, component: Marks },
    { id: 'lettering', depth: 80, component: Lettering },
  ],
} satisfies Feature;
