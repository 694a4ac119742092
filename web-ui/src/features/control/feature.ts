import type { Feature } from '../../shell/feature';
import { ControlButton, ControlDialog, ControlMenuItem } from './ControlDialog';
import { FloatingInbox } from './Inbox';

export default {
  order: 20,
  overlays: [FloatingInbox, ControlDialog],
  stationItems: [ControlButton],
  menuItems: [ControlMenuItem],
} satisfies Feature;
