import { useMemo } from 'react';
import { useWorkplace } from '../../../shell/workplace';
import { useFigures } from '../annotations/useAnnotations';
import type { LayerProps } from '../layer';
import { useExpected } from '../model/expectedRuns';
import { letter } from '../scale/lettering';
import { useSelection } from '../selection';
import { useViewing } from '../viewSettings';

export function Lettering({ sheet, threads }: LayerProps) {
  const { timeZone } = useWorkplace().line;
  const hidden = useViewing((viewing) => viewing.hidden);
  const selected = useSelection((selection) => selection.run);
  const { expected } = useExpected();
  const figures = useFigures(sheet);
  const labels = useMemo(() => {
    const shown = (layer: string) => !hidden.includes(layer);
    const layers = { plan: shown('plan'), actual: shown('actual'), deviation: shown('deviation') };
    return letter(sheet, threads, {
      ...layers,
      timeZone,
      selected,
      expected,
      reserved: figures.flatMap(({ captions }) => captions),
    });
  }, [sheet, threads, hidden, timeZone, selected, expected, figures]);
  return labels.map(({ key, kind, text, x, y, angle, thread, planned }) => (
    <text
      key={key}
      className={planned ? `${kind} of-plan` : kind}
      data-category={thread.category}
      data-cancelled={(planned && thread.revised?.cancelled) || undefined}
      x={x}
      y={y}
      transform={angle ? `rotate(${angle} ${x} ${y})` : undefined}
    >
      {text}
    </text>
  ));
}
