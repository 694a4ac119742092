import './marks.css';
import { type SyntheticEvent, useId } from 'react';
import { usePhrase } from '../../../i18n/phrase';
import { openDialog } from '../dialogs/openDialog';
import type { LayerProps } from '../layer';
import { useFigures } from './useAnnotations';

export function Hatching({ id }: { id: string }) {
  return (
    <pattern id={id} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path className="hatch" d="M3.5 0V7" />
    </pattern>
  );
}

export function Pin({ kind, x, y }: { kind: string; x: number; y: number }) {
  const outline = kind === 'delay' ? 'm0 -6l6 10.5h-12z' : 'm-4.5 -4.5h9v6l-3 3h-6z';
  return <path className={`pin ${kind}`} d={`M${x} ${y}${outline}`} />;
}

/** Possessions as hatched boxes, restrictions as bands, and notes and delay causes as pins. */
export function Marks({ sheet }: LayerProps) {
  const hatching = useId();
  const say = usePhrase();
  return (
    <>
      <Hatching id={hatching} />
      {useFigures(sheet).map(({ annotation, left, right, top, bottom, pinned, captions }) => {
        const { kind } = annotation.mark.subject;
        const open = (event: SyntheticEvent) => {
          event.stopPropagation();
          event.preventDefault();
          openDialog({ type: 'mark', mark: annotation.mark, annotation });
        };
        return (
          <g key={annotation.id} data-annotation={kind}>
            {!pinned && (
              <rect
                className={kind}
                x={left}
                y={top}
                width={right - left}
                height={bottom - top}
                fill={kind === 'possession' ? `url(#${hatching})` : undefined}
              />
            )}
            <g
              className="pointable"
              role="button"
              tabIndex={0}
              onClick={open}
              onKeyDown={(event) => event.key === 'Enter' && open(event)}
            >
              <title>{say(annotation.summary)}</title>
              {pinned && <Pin kind={kind} x={left} y={(top + bottom) / 2} />}
              {captions.map(({ text, x, y, width }) => (
                <text
                  key={x}
                  className={`caption ${kind} ${pinned ? 'pinned' : ''}`}
                  x={pinned ? x - width / 2 : x}
                  y={y}
                >
                  {text}
                </text>
              ))}
            </g>
          </g>
        );
      })}
    </>
  );
}
