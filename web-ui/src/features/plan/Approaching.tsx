import './plan.css';
import { Group, Text, UnstyledButton } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { useTranslation } from 'react-i18next';
import { usePhrase } from '../../i18n/phrase';
import { minuteOfDay, wholeMinutes } from '../../i18n/time';
import { IconButton } from '../../shell/IconButton';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useNow, useTopic } from '../../stream/live';
import { BriefList } from '../commands/ListEntry';
import { selectTrain } from '../graph/selection';
import { useMayDispatch } from '../shift/shift';
import { openMenu } from './opened';

declare module '../../shell/feature' {
  interface Feature {
    /** At the foot of the list of approaching trains. */
    approachItems?: ComponentType[];
  }
}

/** The announced trains that have yet to appear, the earliest first. */
export function Approaching() {
  const { t } = useTranslation('plan');
  const workplace = useWorkplace();
  const say = usePhrase();
  const now = useNow() ?? 0;
  const mayDispatch = useMayDispatch();
  const trains = useTopic('approaching').toSorted((a, b) => Date.parse(a.due) - Date.parse(b.due));
  const clock = (instant: string) => minuteOfDay(instant, workplace.line.timeZone);
  return (
    <>
      <BriefList none={t('approaching.none')}>
        {trains.map(({ run, number, station, track, to, due, leaves, problem }) => {
          const overdue = wholeMinutes(now - Date.parse(due));
          return (
            <li key={run} className="approaching" data-approaching={number} data-overdue={overdue > 0 || undefined}>
              <UnstyledButton fz={13} title={t('graph:card.title', { number })} onClick={() => selectTrain(run)}>
                <time className="figures">{clock(due)}</time> <b>{number}</b> {stationName(workplace, station)}
                {track && ` (${track})`} → {stationName(workplace, to)}
                {overdue > 0 ? (
                  <Text span display="block" size="xs" fw={620} c="var(--dc-caution)">
                    {t('approaching.overdue', { minutes: overdue })}
                  </Text>
                ) : (
                  clock(leaves) !== clock(due) && (
                    <Text span display="block" size="xs" c="dimmed">
                      {t('approaching.leaves', { time: clock(leaves) })}
                    </Text>
                  )
                )}
                {problem && (
                  <Text span display="block" size="xs" fw={620} c="var(--dc-caution)" data-problem>
                    {say(problem)}
                  </Text>
                )}
              </UnstyledButton>
              {mayDispatch && (
                <IconButton
                  label={`${t('change')}: ${number}`}
                  size="sm"
                  aria-haspopup="menu"
                  data-change-plan
                  onClick={({ currentTarget }) => openMenu({ run, number }, currentTarget)}
                >
                  <IconDots size={15} />
                </IconButton>
              )}
            </li>
          );
        })}
      </BriefList>
      <Group gap={6} px={12} py={4} className="approach-items">
        {workplace.features
          .flatMap(({ approachItems = [] }) => approachItems)
          .map((Item, index) => (
            <Item key={index} />
          ))}
      </Group>
    </>
  );
}
