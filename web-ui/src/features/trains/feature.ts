import { IconTrain } from '@tabler/icons-react';
import { kindOf, stationOf } from '../../api/line';
import type { Feature } from '../../shell/feature';
import { AnnounceButtons, DetailsButton, DetailsItem, FinderButton } from './buttons';
import { ClashCards } from './ClashCards';
import { DetailsLine } from './DetailsLine';
import { open } from './opened';
import { TrainDialogs } from './TrainDialogs';

export default {
  order: 25,
  headerItems: [FinderButton],
  overlays: [TrainDialogs],
  approachItems: [AnnounceButtons],
  cardItems: [DetailsLine, DetailsButton],
  trainItems: [DetailsItem],
  inboxItems: [ClashCards],
  verbs: [
    {
      type: 'ANNOUNCE',
      title: 'trains:announce.verb',
      Icon: IconTrain,
      takes: (object, { tracks }) =>
        kindOf(object) === 'station' ? tracks.length > 0 : tracks.some(({ sections }) => sections.includes(object)),
      act: (object) => open({ type: 'announce', station: stationOf(object), section: object }),
      shownTo: ({ role }) => role === 'DISPATCHER' || role === 'SENIOR',
    },
  ],
} satisfies Feature;
