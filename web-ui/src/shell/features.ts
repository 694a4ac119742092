import type { Session } from '../api/session';
import type { Feature, Screen } from './feature';

const found = import.meta.glob<{ default: Feature }>('../features/*/feature.ts', { eager: true });

/** All features. It is a function, because features themselves import this module and are not all loaded when it is. */
export function features(): Feature[] {
  return Object.values(found)
    .map((module) => module.default)
    .sort((one, other) => one.order - other.order);
}

export function screensFor(session: Session): Screen[] {
  return features()
    .flatMap((feature) => feature.screens ?? [])
    .filter((screen) => screen.shownTo?.(session) ?? true);
}
