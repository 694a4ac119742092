import type { Feature } from '../../shell/feature';
import { AccountsScreen } from './AccountsScreen';
import { OwnPasswordDialog, OwnPasswordItem } from './passwords';

export default {
  order: 90,
  screens: [
    {
      id: 'accounts',
      title: 'accounts:title',
      places: ['tab'],
      component: AccountsScreen,
      withoutStream: 'stale',
      shownTo: ({ role }) => role === 'ADMIN',
    },
  ],
  userItems: [OwnPasswordItem],
  overlays: [OwnPasswordDialog],
} satisfies Feature;
