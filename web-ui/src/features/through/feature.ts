import { IconArrowsRight } from '@tabler/icons-react';
import type { Feature } from '../../shell/feature';
import { draftThrough, mayRunThrough } from './draft';
import { DraftCard } from './DraftCard';
import { Progress } from './Progress';

export default {
  order: 39,
  screens: [{ id: 'through', title: 'through:title', places: ['side'], component: Progress }],
  overlays: [DraftCard],
  verbs: [
    {
      type: 'THROUGH',
      title: 'through:verb',
      Icon: IconArrowsRight,
      takes: (object, { routes }) => routes.some(({ signal, kind }) => signal === object && kind !== 'SHUNTING'),
      act: draftThrough,
      shownTo: mayRunThrough,
    },
  ],
} satisfies Feature;
