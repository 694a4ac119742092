import { type PointerEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { stationName, useWorkplace } from '../../shell/workplace';
import type { LayerProps } from '../graph/layer';
import { linkAt, rowOf } from '../graph/scale/rows';
import type { Sheet } from '../graph/scale/sheet';
import { selectTrain } from '../graph/selection';
import { type Crossing, crossingsIn } from './crossings';
import { report, tryOut, useOutlook } from './outlook';
import { useMayPlan } from './planning';

const triangle = (x: number, y: number) => `M${x} ${y - 7}l6.5 11.5h-13z`;

export const CONFLICT_SIGNS = {
  'outlook:legend.conflict': <path className="conflict" d={triangle(22, 9)} />,
  'outlook:legend.crossing': <circle className="crossing-ring" cx={22} cy={8} r={4.5} />,
};

/** The middle of a station, or of the line between two. */
function heightOf(sheet: Sheet, [station = '', toward]: readonly string[]): number | undefined {
  const link = linkAt(sheet, { station, toward });
  const row = rowOf(sheet, station);
  return link ? (link.above.bottom + link.below.top) / 2 : row && (row.top + row.bottom) / 2;
}

/** Conflicts, and the crossings that a dispatcher can drag to another station. */
export function ConflictLayer({ sheet }: LayerProps) {
  const say = usePhrase();
  const { area, line } = useWorkplace();
  const places = line.lineTracks
    .flatMap(({ single, low, high }) => (single && low && high ? [stationOf(low), stationOf(high)] : []))
    .filter((station) => area.stations.includes(station));
  const outlook = useOutlook();
  const mayPlan = useMayPlan();
  const crossings = crossingsIn(mayPlan ? (outlook?.forecast ?? []) : []);
  return (
    <>
      {outlook?.conflicts.map(({ at, stations: where, runs, text }, index) => {
        const y = heightOf(sheet, where);
        return (
          y !== undefined && (
            <path
              key={index}
              className="conflict pointable"
              data-conflict={text.code}
              d={triangle(sheet.x(Date.parse(at)), y)}
              onClick={(event) => {
                event.stopPropagation();
                selectTrain(runs[0]);
              }}
            >
              <title>{say(text)}</title>
            </path>
          )
        );
      })}
      {crossings
        .filter(({ station }) => places.includes(station))
        .map((crossing) => (
          <Handle key={[...crossing.runs, crossing.station].join()} sheet={sheet} crossing={crossing} />
        ))}
    </>
  );
}

/** While it is dragged, it jumps to the nearest station where the two trains could cross, and names it. */
function Handle({ sheet, crossing: { runs, numbers, station, at, choices } }: { sheet: Sheet; crossing: Crossing }) {
  const { t } = useTranslation('outlook');
  const workplace = useWorkplace();
  const [drag, setDrag] = useState<{ from: number; to: string }>();
  const [x, y] = [sheet.x(at), heightOf(sheet, [station])];
  if (y === undefined) return null;
  const target = (drag && heightOf(sheet, [drag.to])) ?? y;

  const grab = (event: PointerEvent) => {
    if (event.button) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: event.clientY, to: station });
  };
  const move = (event: PointerEvent) => {
    if (!drag) return;
    event.stopPropagation();
    const distance = (id: string) => Math.abs((heightOf(sheet, [id]) ?? Infinity) - (y + event.clientY - drag.from));
    const own = choices.filter((id) => workplace.area.stations.includes(id) && !workplace.stations.get(id)?.post);
    setDrag({ ...drag, to: own.sort((a, b) => distance(a) - distance(b))[0] ?? station });
  };
  const drop = () => {
    setDrag(undefined);
    if (!drag || drag.to === station) return;
    const asked = t('asked.MEET', { train: numbers[0], other: numbers[1], station: stationName(workplace, drag.to) });
    const area = workplace.stations.get(drag.to)?.area ?? workplace.area.id;
    tryOut(area, { kind: 'MEET', run: runs[0], other: runs[1], station: drag.to }, asked).catch(report);
  };
  return (
    <g
      className="crossing-handle pointable"
      data-crossing={numbers.join(' ')}
      data-crossing-at={drag?.to ?? station}
      onPointerDown={grab}
      onPointerMove={move}
      onPointerUp={drop}
      onPointerCancel={() => setDrag(undefined)}
      onClick={(event) => event.stopPropagation()}
    >
      <title>{t('drag', { train: numbers[0], other: numbers[1] })}</title>
      {drag && <path className="crossing-ring" d={`M${x} ${y}V${target}`} />}
      <circle cx={x} cy={target} r={10} fill="transparent" />
      <circle className="crossing-ring" cx={x} cy={target} r={drag ? 7 : 4.5} />
      {drag && (
        <text className="caption" x={x + 12} y={target - 9}>
          {stationName(workplace, drag.to)}
        </text>
      )}
    </g>
  );
}
