import { IconStack2 } from '@tabler/icons-react';
import { kindOf } from '../../api/line';
import type { Feature } from '../../shell/feature';
import { Queue } from './Queue';
import { stack } from './stack';
import { StackButton } from './StackButton';
import { StackedWays } from './StackedWays';

export default {
  order: 41,
  screens: [{ id: 'stack', title: 'stacking:title', places: ['side'], component: Queue }],
  mimicItems: [StackButton],
  mimicLayers: [StackedWays],
  verbs: [
    {
      type: 'STACK',
      title: 'stacking:verb',
      Icon: IconStack2,
      takes: (object) => kindOf(object) === 'route',
      act: stack,
    },
  ],
} satisfies Feature;
