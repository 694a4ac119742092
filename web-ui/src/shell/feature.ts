import type { ComponentType } from 'react';
import type { Station } from '../api/line';
import type { Session } from '../api/session';

/** Something to look at. Wherever it is placed, it also opens alone at `#/AREA/alone/ID`. */
export interface Screen {
  id: string;
  /** A translation key with its namespace, such as `journal:title`. */
  title: string;
  /** `tab` is a page of its own; `dock` is below the mimic and `side` beside it. */
  places: ('tab' | 'dock' | 'side')[];
  /** Fills its parent. The argument is what follows the id in the address. */
  component: ComponentType<{ argument?: string }>;
  /** Whether, as a page, it has the dock and the side panels around it. */
  surrounded?: { dock: boolean; side: boolean };
  /** Its share of the side's height, where the others have 1. */
  share?: number;
  /**
   * What happens to it while the stream is lost. By default it is `hidden` behind a note that its state is unknown.
   * Records stay, marked as `stale`. A screen that is `unchanged` has to show by itself what it does not know.
   */
  withoutStream?: 'hidden' | 'stale' | 'unchanged';
  /** Whether it shows the records of one area, even while that is joined with others. */
  oneArea?: boolean;
  shownTo?: (session: Session) => boolean;
  /** A hook. A side panel takes no room while it gives false. */
  useNeeded?: () => boolean;
}

/** What a folder under `features` adds, as the default export of its `feature.ts`. */
export interface Feature {
  /** Lower comes first, in every place. */
  order: number;
  screens?: Screen[];
  headerItems?: ComponentType[];
  /** Always mounted: dialogs, menus and sounds. */
  overlays?: ComponentType[];
  /** In the bar above one station's plan. */
  stationItems?: ComponentType<{ station: Station }>[];
  /** In the bar below every mimic. */
  mimicItems?: ComponentType[];
  /** At the head of an object's right-click menu. */
  firstMenuItems?: ComponentType<{ object: string }>[];
  /** At the foot of an object's right-click menu. */
  menuItems?: ComponentType<{ object: string }>[];
  /** In the menu under the user's login. */
  userItems?: ComponentType[];
}
