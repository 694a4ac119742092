import type { TFunction } from 'i18next';
import type { Indication } from '../api/indication';
import { kindOf, nameOf } from '../api/line';

/** occupied, locked in a train route */
export function stateText(t: TFunction, object: string, { state, flags }: Indication): string {
  return [t(`terms:${kindOf(object)}.${state}`), ...flags.map((flag) => t(`terms:flag.${flag}`))].join(', ');
}

/** Section 3П: occupied, locked in a train route */
export function objectText(t: TFunction, object: string, indication: Indication): string {
  return `${t(`terms:kind.${kindOf(object)}`)} ${nameOf(object)}: ${stateText(t, object, indication)}`;
}
