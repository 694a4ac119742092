import { Text } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { Fragment } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../api/schema';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay, wholeMinutes } from '../../i18n/time';
import { useWorkplace } from '../../shell/workplace';
import { ExpectedWait } from '../graph/ExpectedWait';
import type { Forecast } from '../graph/model/forecast';
import type { PlannedRun } from '../graph/model/records';
import { minutesOff, left, signed, stopOf } from '../graph/model/threads';
import { usePlaceName } from './usePlaceName';

/** What a change would do: its warnings, its cost to other trains, and the path of each run that it leaves running. */
export function Preview({ preview }: { preview: Schema<'ChangePreview'> }) {
  const { t } = useTranslation('plan');
  const say = usePhrase();
  const { text, warnings, runs, forecast } = preview;
  const running = runs.filter(({ cancelled }) => !cancelled).map(({ plan }) => plan);
  const costs = preview.costs
    .map((cost) => ({ ...cost, minutes: wholeMinutes(cost.seconds * 1000) }))
    .filter(({ minutes }) => minutes !== 0);
  const unforeseen = running.length > 0 && forecast.length === 0;
  return (
    <div className="plan-preview" data-plan-preview={text.code}>
      <Text size="sm" fw={620}>
        {say(text)}
      </Text>
      {warnings.map((warning, index) => (
        <Text key={index} size="xs" c="var(--dc-caution)" data-warning={warning.code}>
          <IconAlertTriangleFilled size={11} aria-hidden /> {say(warning)}
        </Text>
      ))}
      <div className="costs figures" data-costs>
        {t(costs.length > 0 ? 'costs' : unforeseen ? 'costUnknown' : 'noCost')}
        {costs.map(({ run, number, category, minutes }) => (
          <span
            key={run}
            title={t(`graph:category.${category}`)}
            data-cost={number}
            data-loses={minutes > 0 || undefined}
          >
            <b>{number}</b> {t('minutes', { minutes: signed(minutes) })}
          </span>
        ))}
      </div>
      {running.map((plan) => (
        <Path key={plan.id} plan={plan} forecast={forecast.find(({ run }) => run === plan.id)} />
      ))}
    </div>
  );
}

/** The calls that lie ahead. A forecast time is given where it is not the planned one. */
function Path({ plan, forecast }: { plan: PlannedRun; forecast?: Forecast }) {
  const { t } = useTranslation('graph');
  const { timeZone } = useWorkplace().line;
  const nameOf = usePlaceName();
  const clock = (instant?: string | number | null) => instant && minuteOfDay(instant, timeZone);
  const first = forecast?.firstCall ?? 0;
  const calls = plan.calls.slice(first).map((call, index) => {
    const given = forecast?.calls[index];
    const expected = given?.station === call.station ? left(stopOf(given)) : undefined;
    return { call, expected: minutesOff(left(stopOf(call)), expected) ? expected : undefined };
  });
  return (
    <table className="figures" data-path={plan.number}>
      <thead>
        <tr>
          <th>{t('card.title', { number: plan.number })}</th>
          <th>{t('mark.track')}</th>
          <th>{t('card.arrival')}</th>
          <th>{t('card.departure')}</th>
          <th>{calls.some(({ expected }) => expected) && t('card.forecast')}</th>
        </tr>
      </thead>
      <tbody>
        {calls.map(({ call, expected }, index) => {
          const waits = forecast?.waits.filter((wait) => wait.call === first + index) ?? [];
          return (
            <Fragment key={index}>
              <tr data-path-call={call.station}>
                <th scope="row">{nameOf(call.station)}</th>
                <td>{call.track}</td>
                <td>
                  {!call.stop && clock(call.arrival) === clock(call.departure) ? (
                    <span className="quiet">{t('card.passes')}</span>
                  ) : (
                    clock(call.arrival)
                  )}
                </td>
                <td>{clock(call.departure)}</td>
                <td className="quiet">{expected && <i>≈{clock(expected)}</i>}</td>
              </tr>
              {waits.map((wait, which) => (
                <tr key={which} className="remarks">
                  <td colSpan={5}>
                    <ExpectedWait wait={wait} />
                  </td>
                </tr>
              ))}
              {call.halts?.map(({ halt, arrival, departure }) => (
                <tr key={halt} className="quiet" data-path-call={halt}>
                  <th scope="row" colSpan={2}>
                    {nameOf(halt)}
                  </th>
                  <td>{clock(arrival)}</td>
                  <td>{clock(departure)}</td>
                  <td />
                </tr>
              ))}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
