import './plan.css';
import { useEffect, useMemo } from 'react';
import type { LayerProps } from '../graph/layer';
import { left, reached, stopOf } from '../graph/model/threads';
import { pathOf } from '../graph/scale/sheet';
import { overlaps } from '../graph/scale/time';
import { currentWindow, reveal } from '../graph/viewSettings';
import { usePreviewed } from './opened';

export const PREVIEW_SIGNS = {
  'plan:legend.drafted': (
    <g className="drafted">
      <path className="glow" d="M5 8H39" />
      <path className="thread" d="M2 8H42" />
    </g>
  ),
};

/** The runs as a change would leave them, and the forecast of the other trains whose times it would alter. */
export function PreviewLayer({ sheet }: LayerProps) {
  const { preview } = usePreviewed();
  const { own, others } = useMemo(() => {
    const { runs = [], forecast = [] } = preview ?? {};
    return {
      own: runs.map(({ plan, cancelled }) => ({ ...plan, cancelled, stops: plan.calls.map(stopOf) })),
      others: forecast
        .filter(({ run }) => runs.every(({ plan }) => plan.id !== run))
        .map((each) => ({ ...each, stops: each.calls.map(stopOf) })),
    };
  }, [preview]);
  const stops = own.flatMap((run) => run.stops);
  const [from, to] = [Math.min(...stops.map(reached)), Math.max(...stops.map(left))];
  useEffect(() => {
    if (from <= to && !overlaps({ from, to }, currentWindow())) reveal({ from, to });
  }, [from, to]);
  return (
    <>
      {others.map(({ run, number, category, stops }) => (
        <g key={run} className="affected" data-category={category} data-affected={number}>
          <path className="thread" d={pathOf(sheet, stops)} />
        </g>
      ))}
      {own.map(({ id, number, category, cancelled, stops }) => (
        <g key={id} className="drafted" data-category={category} data-drafted={number}>
          <path className="glow" d={pathOf(sheet, stops)} />
          {!cancelled && <path className="thread" d={pathOf(sheet, stops)} />}
        </g>
      ))}
    </>
  );
}
