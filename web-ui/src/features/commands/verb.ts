import type { ComponentType } from 'react';
import type { Station } from '../../api/line';
import type { Session } from '../../api/session';
import type { Workplace } from '../../shell/workplace';

/** Something done to an object that is not a command to the field. It is offered in its menu, and can be typed. */
export interface Verb {
  /** Its code, which can be typed in any language, such as `STACK`. */
  type: string;
  /** A translation key with its namespace. */
  title: string;
  Icon: ComponentType<{ size: number }>;
  takes: (object: string, station: Station) => boolean;
  act: (object: string) => void;
  shownTo?: (session: Session) => boolean;
}

declare module '../../shell/feature' {
  interface Feature {
    verbs?: Verb[];
  }
}

export function verbsOf({ features, session }: Pick<Workplace, 'features' | 'session'>): Verb[] {
  return features.flatMap((feature) => feature.verbs ?? []).filter(({ shownTo }) => shownTo?.(session) ?? true);
}
