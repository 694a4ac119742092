import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Indication, UNKNOWN } from '../../../api/indication';
import { useView } from '../../../stream/live';
import { objectText } from '../../../terms/describe';
import { usePicking } from '../../commands/routePicking';
import type { Label } from '../geometry/labels';

export function useIndication(id: string): Indication {
  return useView('object', id) ?? UNKNOWN;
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
      <title>{name ?? objectText(t, id, indication)}</title>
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
