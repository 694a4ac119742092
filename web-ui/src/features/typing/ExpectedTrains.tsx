import { Button, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Fragment, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { mayCommand } from '../../api/session';
import { minuteOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useShortcut } from '../../shell/shortcut';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useAllPresent } from '../../stream/usePresent';
import { type ExpectedTrain, focusFirstTrain, openForm } from './typing';
import './typing.css';

const GROUPS = [['HERE', 'APPROACHING', 'EXPECTED'], ['MISSED'], ['TYPED']] as const;

/** The trains whose times are to be typed, at one station or at all those on the screen. */
export function ExpectedTrains({ station, whenListed }: { station?: string; whenListed?: () => void }) {
  const { t } = useTranslation('typing');
  const { areas, stations, session } = useWorkplace();

  const { data, error } = useAllPresent(
    areas
      .filter((area) => !station || area.stations.includes(station))
      .map(({ id }) => ({
        queryKey: ['expected', id, station],
        queryFn: () => api.get('/areas/{id}/expected-trains', { path: { id }, query: station ? { station } : {} }),
      })),
    3000,
  );
  const answered = data.length > 0;
  useShortcut('T', () => focusFirstTrain(document));
  useEffect(() => {
    if (answered) whenListed?.();
  }, [answered, whenListed]);
  if (error) return <Failure error={error} />;
  const worked = (station ? [station] : data.flatMap((each) => each.stations)).filter((id) => {
    const found = stations.get(id);
    return found && mayCommand(session, found);
  });
  const trains = data.flatMap((each) => each.trains).sort((one, other) => Date.parse(one.due) - Date.parse(other.due));
  return (
    <div className="expected" data-expected-trains>
      {GROUPS.map((stages) => {
        const [first] = stages;
        const group = trains.filter(({ stage }) => stages.some((each) => each === stage));
        return (
          <Fragment key={first}>
            {first !== 'HERE' && group.length > 0 && <h3>{t(`group.${first}`)}</h3>}
            <ul>
              {(first === 'TYPED' ? group.toReversed() : group).map((train) => (
                <Row
                  key={`${train.run}@${train.station}#${train.visit}`}
                  train={train}
                  named={!station}
                  worked={worked.includes(train.station)}
                />
              ))}
            </ul>
            {first === 'HERE' && (
              <div className="expected-foot">
                <Text size="xs" c="dimmed">
                  {answered && group.length === 0 && t('none')}
                </Text>
                {worked.length > 0 && (
                  <Button
                    size="compact-xs"
                    variant="subtle"
                    color="gray"
                    flex="none"
                    leftSection={<IconPlus size={13} />}
                    onClick={() => openForm({ stations: worked })}
                    data-other-train
                  >
                    {t('other')}
                  </Button>
                )}
              </div>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

function Row({ train, named, worked }: { train: ExpectedTrain; named: boolean; worked: boolean }) {
  const { t } = useTranslation('typing');
  const workplace = useWorkplace();
  const { number, station, stage, event, due, track, from, onward, row } = train;
  const section = workplace.line.lineSections.find(({ id }) => id === onward);
  const to = section?.from === station ? section.to : section?.from;
  const way = [from ?? station, to ?? station].map((id) => stationName(workplace, id)).join(' → ');
  const typist = (row?.typedDeparture ?? row?.typedArrival)?.author;
  const state = stage === 'TYPED' ? t('typedBy', { event: t(`event.${event}`), author: typist }) : t(`stage.${stage}`);
  const action = stage === 'TYPED' ? t('correct') : t(`action.${event}`);
  return (
    <li className="figures" data-expected={number} data-at={station} data-stage={stage} title={`${way} · ${state}`}>
      <time>{minuteOfDay(due, workplace.line.timeZone)}</time>
      <b>{number}</b>
      <span className="expected-place">{named ? stationName(workplace, station) : way}</span>
      <span className="expected-wide">{track && t('onTrack', { track })}</span>
      <span className="expected-wide expected-state">{state}</span>
      {worked && (
        <Button
          size="compact-xs"
          variant={stage === 'HERE' || stage === 'APPROACHING' ? 'light' : 'default'}
          aria-label={`${action}: ${number}, ${stationName(workplace, station)}`}
          onClick={() => openForm({ stations: [station], train })}
          data-type={event}
        >
          {action}
        </Button>
      )}
    </li>
  );
}
