import type { Feature } from '../../shell/feature';
import { CommandLine } from './CommandLine';
import { Confirmations } from './Confirmations';
import { ObjectMenu } from './ObjectMenu';
import { Prompt } from './Prompt';
import { ReasonDialog } from './ReasonDialog';
import { RecentCommands } from './RecentCommands';

export default {
  order: 40,
  screens: [
    { id: 'commands', title: 'commands:recent.title', places: ['side'], share: 0.7, component: RecentCommands },
  ],
  overlays: [ObjectMenu, ReasonDialog, Confirmations],
  mimicItems: [CommandLine, Prompt],
} satisfies Feature;
