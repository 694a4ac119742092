import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { memo } from 'react';
import { useTranslation } from 'react-i18next';
import { covers, useWorkplace } from '../../shell/workplace';
import { shiftsIn, stepOf, ticks } from './scale/calendar';
import { haltsOn, type Layout } from './scale/rows';
import type { Sheet } from './scale/sheet';
import { toggle } from './viewSettings';

/** The pixels that a time takes up. The present has a label of its own, to which the others give way. */
const LABEL = 46;

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** The clock above the sheet. Midnight carries its date, and the start of a shift is picked out. */
export const TimeAxis = memo(function TimeAxis({ sheet, now }: { sheet: Sheet; now: number }) {
  const { t, i18n } = useTranslation('graph');
  const { line } = useWorkplace();
  const step = stepOf(LABEL, sheet.perMinute);
  const date = new Intl.DateTimeFormat(i18n.language, { timeZone: line.timeZone, day: 'numeric', month: 'short' });
  const shifts = new Map(shiftsIn(sheet, line).map((shift) => [shift.from, shift]));
  return (
    <svg width={sheet.width} height={22} aria-hidden>
      {ticks(sheet, line.timeZone)
        .filter(({ at, minutes }) => minutes % step === 0 && Math.abs(sheet.x(at) - sheet.x(now)) > LABEL)
        .map(({ at, minutes, kind }) => (
          <text key={at} className={`${kind} ${shifts.has(at) ? 'change' : ''}`} x={sheet.x(at)} y={12}>
            {shifts.has(at) && <title>{t(shifts.get(at)?.first ? 'legend.day' : 'legend.shift')}</title>}
            {minutes === 0 ? date.format(at) : `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`}
          </text>
        ))}
    </svg>
  );
});

/** The stations beside the sheet. Each opens to show its tracks. Halts are named where there is room. */
export const StationAxis = memo(function StationAxis({ layout }: { layout: Layout }) {
  const { t, i18n } = useTranslation('graph');
  const { area } = useWorkplace();
  const km = new Intl.NumberFormat(i18n.language, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  return (
    <div className="graph-stations" style={{ height: layout.height }}>
      {layout.bands.length > 1 &&
        layout.bands.map(({ id, name, rows }) => (
          <span key={id} className="corridor" style={{ top: rows[0]?.top }} data-graph-corridor={id}>
            {name}
          </span>
        ))}
      {layout.bands
        .flatMap(({ links }) => links.flatMap(haltsOn))
        .filter(({ room }) => room)
        .map(({ halt, y }) => (
          <span
            key={y}
            className="halt"
            style={{ top: y }}
            title={t('halt', { name: halt.name })}
            data-graph-halt={halt.id}
          >
            <span className="name">{halt.name}</span>
            <span className="km figures">{km.format(halt.ordinate / 1000)}</span>
          </span>
        ))}
      {layout.bands.flatMap(({ rows }) =>
        rows.map(({ station, top, lanes, repeated }) => (
          <div key={top}>
            <button
              type="button"
              style={{ top }}
              title={t(station.post ? 'post' : 'tracksOf', { name: station.name })}
              disabled={station.post}
              aria-expanded={repeated || station.post ? undefined : lanes.size > 0}
              data-graph-station={station.id}
              data-foreign={!covers(area, station) || undefined}
              onClick={() => toggle('opened', station.id)}
            >
              {lanes.size > 0 ? <IconChevronDown size={12} /> : <IconChevronRight size={12} />}
              <span className="name">{station.name}</span>
              <span className="km figures">{km.format(station.ordinate / 1000)}</span>
            </button>
            {[...lanes].map(([track, y]) => (
              <span key={track} className="track" style={{ top: y }}>
                {track}
              </span>
            ))}
          </div>
        )),
      )}
    </div>
  );
});
