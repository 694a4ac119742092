import { IconClockEdit } from '@tabler/icons-react';
import { createElement } from 'react';
import { kindOf, stationOf } from '../../api/line';
import type { Feature } from '../../shell/feature';
import { views } from '../../stream/live';
import { ExpectedTrains } from './ExpectedTrains';
import { openList, takesTypedTimes, useTypedStations } from './typing';
import { TypingDialogs } from './TypingDialogs';

export default {
  order: 15,
  screens: [
    {
      id: 'typing',
      title: 'typing:title',
      places: ['side'],
      share: 2,
      component: () => createElement(ExpectedTrains),
      useNeeded: () => useTypedStations().length > 0,
    },
  ],
  overlays: [TypingDialogs],
  verbs: [
    {
      type: 'TIMES',
      title: 'typing:verb',
      Icon: IconClockEdit,
      takes: (object, station) =>
        kindOf(object) === 'station' && takesTypedTimes(station, views.get('link', station.id)),
      act: (object) => openList(stationOf(object)),
    },
  ],
} satisfies Feature;
