import { useWorkplace } from '../../../shell/workplace';
import type { LayerProps } from '../layer';
import { shiftsIn, stepOf, ticks } from '../scale/calendar';
import { haltsOn } from '../scale/rows';

/** The graph's grid: verticals by the clock, a horizontal for each station, halt and track, and the changes of shift. */
export function Grid({ sheet }: LayerProps) {
  const { line } = useWorkplace();
  const step = stepOf(5, sheet.perMinute);
  const shown = ticks(sheet, line.timeZone).filter(({ minutes }) => minutes % step === 0);
  const extents = sheet.bands.map(({ rows }) => [rows[0]?.top ?? 0, rows.at(-1)?.bottom ?? 0] as const);
  const rows = sheet.bands.flatMap((band) => band.rows);
  const down = (instants: number[]) =>
    instants
      .flatMap((at) => extents.map(([top, bottom]) => `M${Math.floor(sheet.x(at)) + 0.5} ${top}V${bottom}`))
      .join('');
  const across = (heights: number[]) => heights.map((y) => `M0 ${y}H${sheet.width}`).join('');
  const shifts = shiftsIn(sheet, line);
  return (
    <>
      {extents.map(([top, bottom]) => (
        <rect key={top} className="paper" y={top} width={sheet.width} height={bottom - top} />
      ))}
      {rows
        .filter(({ lanes }) => lanes.size > 0)
        .map(({ top, bottom }) => (
          <rect key={top} className="yard" y={top} width={sheet.width} height={bottom - top} />
        ))}
      {(['ten', 'half', 'hour'] as const).map((kind) => (
        <path
          key={kind}
          className={`rule ${kind}`}
          d={down(shown.filter((tick) => tick.kind === kind).map(({ at }) => at))}
        />
      ))}
      <path className="rule lane" d={across(rows.flatMap(({ lanes }) => [...lanes.values()]))} />
      <path
        className="rule halt"
        d={across(sheet.bands.flatMap(({ links }) => links.flatMap(haltsOn).map(({ y }) => Math.floor(y) + 0.5)))}
      />
      <path className="rule axis" d={across([...new Set(rows.flatMap(({ top, bottom }) => [top, bottom]))])} />
      <path className="rule shift" d={down(shifts.filter(({ first }) => !first).map(({ from }) => from))} />
      <path className="rule day" d={down(shifts.filter(({ first }) => first).map(({ from }) => from))} />
    </>
  );
}
