import { scaleLinear, scaleUtc } from 'd3-scale';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../api/schema';
import { instantAt, wallClock } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';

export type Trend = Schema<'Trend'>;

const PLOT = { left: 38, right: 668, top: 8, bottom: 168 };
const DAY_MS = 86_400_000;

/** Instants at which the line's own clock shows a round time. */
function roundTimes(from: number, to: number, timeZone: string): number[] {
  const wall = (instant: number) => Date.parse(`${wallClock(instant, timeZone)}Z`);
  return scaleUtc([wall(from), wall(to)], [0, 1])
    .ticks(6)
    .map((tick) => instantAt(tick.toISOString().slice(0, 19), timeZone));
}

/** One quantity against its limits. The line is stepped, because a value is reported only when it changes. */
export function TrendChart({
  trend: { quantity, limits, samples },
  from,
  to,
}: {
  trend: Trend;
  from: number;
  to: number;
}) {
  const { t, i18n } = useTranslation('alarms');
  const { timeZone } = useWorkplace().line;
  const values = samples.map(({ value }) => value);
  const highest = Math.max(...values, limits.min ?? 0, limits.max ?? 0) || 1;
  const x = scaleLinear([from, to], [PLOT.left, PLOT.right]).clamp(true);
  const y = scaleLinear([0, highest * 1.15], [PLOT.bottom, PLOT.top]).nice(4);
  const steps = samples.map(
    ({ at, value }, index) => (index === 0 ? `M${x(Date.parse(at))} ` : `H${x(Date.parse(at))}V`) + String(y(value)),
  );
  const latest = values.at(-1) ?? 0;
  const beyond = latest < (limits.min ?? -Infinity) || latest > (limits.max ?? Infinity);
  const amount = (value: number) =>
    `${value.toLocaleString(i18n.language, { maximumSignificantDigits: 3 })} ${t(`unit.${quantity}`)}`;
  const stamp = new Intl.DateTimeFormat(i18n.language, {
    timeZone,
    ...(to - from > 2 * DAY_MS ? { day: 'numeric', month: 'short' } : { timeStyle: 'short', hourCycle: 'h23' }),
  });
  return (
    <figure className="trend" data-trend={quantity} data-beyond={beyond || undefined}>
      <figcaption>
        {t(`quantity.${quantity}`)}: <b className="figures">{amount(latest)}</b>
        {beyond && ` · ${t('trend.beyond')}`}
      </figcaption>
      <svg viewBox="0 0 688 190" role="img" aria-label={t(`quantity.${quantity}`)}>
        {y.ticks(4).map((value) => (
          <g key={value} className="rule">
            <path d={`M${PLOT.left} ${y(value)}H${PLOT.right}`} />
            <text x={PLOT.left - 6} y={y(value) + 4} textAnchor="end">
              {value.toLocaleString(i18n.language)}
            </text>
          </g>
        ))}
        {roundTimes(from, to, timeZone).map((instant) => (
          <g key={instant} className="rule">
            <path d={`M${x(instant)} ${PLOT.top}V${PLOT.bottom + 4}`} />
            <text x={x(instant)} y={PLOT.bottom + 17} textAnchor="middle">
              {stamp.format(instant)}
            </text>
          </g>
        ))}
        {(['min', 'max'] as const).map((side) => {
          const limit = limits[side];
          const edge = side === 'min' ? PLOT.bottom : PLOT.top;
          return (
            limit !== null && (
              <g key={side} className="limit" data-limit={side}>
                <path className="zone" d={`M${PLOT.left} ${y(limit)}H${PLOT.right}V${edge}H${PLOT.left}z`} />
                <path d={`M${PLOT.left} ${y(limit)}H${PLOT.right}`} />
                <text x={PLOT.left + 6} y={y(limit) + (side === 'min' ? 13 : -5)}>
                  {t(`trend.${side}`, { amount: amount(limit) })}
                </text>
              </g>
            )
          );
        })}
        <path className="course" d={`${steps.join('')}H${PLOT.right}`} />
        <circle cx={PLOT.right} cy={y(latest)} r={3.5} />
      </svg>
    </figure>
  );
}
