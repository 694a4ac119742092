import { type PointerEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { useWorkplace } from '../../shell/workplace';
import type { LayerProps } from '../graph/layer';
import { type Stop, stopOf, type Thread } from '../graph/model/threads';
import { placeAt } from '../graph/scale/rows';
import { pathOf, type Sheet } from '../graph/scale/sheet';
import { selectTrain } from '../graph/selection';
import { type Crossing, crossingsIn } from './crossings';
import { type Forecast, report, tryOut, useOutlook, usePreview } from './outlook';
import { useMayPlan } from './planning';
import './outlook.css';

/** A forecast goes on from the last station that its train has left. */
function stopsOf({ run, calls }: Forecast, threads: readonly Thread[]): Stop[] {
  const ahead = calls.map(stopOf);
  const last = threads.find((thread) => thread.run === run)?.actual.at(-1);
  return last?.departure && last.station !== ahead[0]?.station ? [{ ...last, arrival: undefined }, ...ahead] : ahead;
}

function heightOf({ bands }: Sheet, stations: readonly string[]): number | undefined {
  const rows = bands
    .map(({ byStation }) => stations.flatMap((station) => byStation.get(station) ?? []))
    .find((found) => found.length === stations.length);
  return rows && rows.reduce((sum, { top, bottom }) => sum + (top + bottom) / 2, 0) / rows.length;
}

export function ForecastLayer({ sheet, threads }: LayerProps) {
  const outlook = useOutlook();
  const shown = usePreview((state) => state.shown);
  const draw = (className: string) => (forecast: Forecast) => (
    <g key={forecast.run} className={className} data-category={forecast.category} data-forecast={forecast.number}>
      <path className="thread" d={pathOf(sheet, stopsOf(forecast, threads))} />
    </g>
  );
  return (
    <>
      <g opacity={shown ? 0.35 : 1}>{outlook?.forecast.map(draw('forecast'))}</g>
      <g data-previewed={shown?.id}>{shown?.forecast.map(draw('proposed'))}</g>
    </>
  );
}

/** Conflicts, and the crossings that a dispatcher can drag to another station. */
export function ConflictLayer({ sheet }: LayerProps) {
  const say = usePhrase();
  const { area, line, stations } = useWorkplace();
  const onSingleTrack = line.lineTracks.flatMap(({ single, low, high }) =>
    single && low && high ? [stationOf(low), stationOf(high)] : [],
  );
  const outlook = useOutlook();
  const mayPlan = useMayPlan();
  const crossings = crossingsIn(mayPlan ? (outlook?.forecast ?? []) : [], (id) => stations.get(id)?.ordinate ?? NaN);
  return (
    <>
      {outlook?.conflicts.map(({ at, stations: where, runs, text }) => {
        const y = heightOf(sheet, where);
        return (
          y !== undefined && (
            <path
              key={runs.join()}
              className="conflict pointable"
              data-conflict={text.code}
              d={`M${sheet.x(Date.parse(at))} ${y - 7}l6.5 11.5h-13z`}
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
        .filter(({ station }) => area.stations.includes(station) && onSingleTrack.includes(station))
        .map((crossing) => (
          <Handle key={crossing.runs.join()} sheet={sheet} crossing={crossing} />
        ))}
    </>
  );
}

function Handle({ sheet, crossing }: { sheet: Sheet; crossing: Crossing }) {
  const { t } = useTranslation('outlook');
  const { area } = useWorkplace();
  const [drag, setDrag] = useState<{ from: number; by: number }>();
  const y = heightOf(sheet, [crossing.station]);
  if (y === undefined) return null;

  const grab = (event: PointerEvent) => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: event.clientY, by: 0 });
  };
  const drop = () => {
    const dropped = y + (drag?.by ?? 0);
    const place = placeAt(sheet, dropped);
    const distance = (id: string) => Math.abs((heightOf(sheet, [id]) ?? Infinity) - dropped);
    const [station] = [place?.station, place?.toward]
      .flatMap((id) => id ?? [])
      .sort((a, b) => distance(a) - distance(b));
    setDrag(undefined);
    if (station && station !== crossing.station)
      tryOut(area.id, { kind: 'MEET', run: crossing.runs[0], other: crossing.runs[1], station }).catch(report);
  };
  return (
    <circle
      className="crossing-handle pointable"
      data-crossing={crossing.numbers.join(' ')}
      cx={sheet.x(crossing.at)}
      cy={y + (drag?.by ?? 0)}
      r={drag ? 7 : 4.5}
      onPointerDown={grab}
      onPointerMove={(event) => {
        event.stopPropagation();
        if (drag) setDrag({ ...drag, by: event.clientY - drag.from });
      }}
      onPointerUp={drop}
      onPointerCancel={() => setDrag(undefined)}
      onClick={(event) => event.stopPropagation()}
    >
      <title>{t('drag', { train: crossing.numbers[0], other: crossing.numbers[1] })}</title>
    </circle>
  );
}
