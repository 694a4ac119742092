import { IconLock } from '@tabler/icons-react';
import type { Feature } from '../../shell/feature';
import { LockDialog } from './LockDialog';
import { LockList } from './LockList';
import { Padlocks } from './Padlocks';
import { lockable, openLocks } from './reminder';

export default {
  order: 42,
  screens: [{ id: 'reminders', title: 'reminders:title', places: ['side'], component: LockList }],
  overlays: [LockDialog],
  mimicLayers: [Padlocks],
  verbs: [{ type: 'REMINDER', title: 'reminders:one', Icon: IconLock, takes: lockable, act: openLocks }],
} satisfies Feature;
