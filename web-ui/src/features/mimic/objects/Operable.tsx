import { createContext, type ReactNode, use } from 'react';
import { useTranslation } from 'react-i18next';
import { type Indication, UNKNOWN } from '../../../api/indication';
import { kindOf, nameOf } from '../../../api/line';
import type { Network } from '../../../api/network';
import { useView } from '../../../stream/live';
import { objectText } from '../../../terms/describe';
import { usePicking } from '../../commands/routePicking';
import type { Label } from '../geometry/labels';
import { UNREPORTED } from '../symbols/glyphs';

/** The line that the objects of a diagram belong to. */
export const NetworkContext = createContext<Network | undefined>(undefined);

export function useIndication(id: string): Indication {
  const view = useView('object', id);
  return use(NetworkContext)?.reports(id) === false ? UNREPORTED : (view ?? UNKNOWN);
}

interface Props {
  id: string;
  indication: Indication;
  className?: string;
  /** Replaces the usual description. */
  name?: string;
  /** Whether Tab stops here. The arrow keys reach every object. */
  stop?: boolean;
  children: ReactNode;
}

/** What every object on a mimic has: a name to read out, its state as attributes, and its part in choosing a route. */
export function Operable({ id, indication, className = '', name, stop, children }: Props) {
  const { t } = useTranslation();
  const part = usePicking(({ start, routes }) =>
    start === id ? 'start' : routes.some(({ end }) => end === id) && 'end',
  );
  const described = () =>
    indication === UNREPORTED
      ? `${t(`terms:kind.${kindOf(id)}`)} ${nameOf(id)}: ${t('mimic:unreported')}`
      : objectText(t, id, indication);
  return (
    <g
      className={`object ${className}`}
      role="button"
      tabIndex={stop || part ? 0 : -1}
      data-object={id}
      data-state={indication.state}
      data-flags={indication.flags.join(' ')}
      data-pick={part || undefined}
    >
      <title>{name ?? described()}</title>
      {children}
    </g>
  );
}

export function Lettered({ label: { x, y, size, text }, className = '' }: { label: Label; className?: string }) {
  return (
    <text className={`label ${className}`} x={x} y={y} fontSize={size}>
      {text}
    </text>
  );
}

export function moveTo({ x, y }: { x: number; y: number }): string {
  return `translate(${x} ${y})`;
}
