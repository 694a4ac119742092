import type { Feature } from '../../shell/feature';
import { Approaching } from './Approaching';
import { CardStanding, CardTools, History } from './card';
import { ChangeDialog } from './ChangeDialog';
import { IdentityCards } from './IdentityCards';
import { MadeNotice } from './MadeNotice';
import { ChangeMenu, SectionItems, ThreadItems } from './menus';
import { PREVIEW_SIGNS, PreviewLayer } from './PreviewLayer';

export default {
  order: 24,
  screens: [{ id: 'approaching', title: 'plan:approaching.title', places: ['side'], component: Approaching }],
  overlays: [ChangeMenu, ChangeDialog, MadeNotice],
  firstMenuItems: [SectionItems],
  threadItems: [ThreadItems],
  cardTools: [CardStanding, CardTools],
  cardSections: [History],
  inboxItems: [IdentityCards],
  graphLayers: [{ id: 'drafted', depth: 59, component: PreviewLayer, legend: PREVIEW_SIGNS }],
} satisfies Feature;
