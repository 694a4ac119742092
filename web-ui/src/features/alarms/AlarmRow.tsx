import { ActionIcon, UnstyledButton } from '@mantine/core';
import { type Icon, IconArrowBackUp, IconChartLine, IconCheck, IconClockPause } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { stationOf } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { timeOfDay } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { useShowOnMimic } from '../mimic/highlighting';
import { type Alarm, QUANTITIES, unacknowledged, useAcknowledging, useAreaOfAlarm, useMayHandle } from './alarm';
import { useDialogs } from './dialogs';
import { PriorityMark } from './PriorityMark';

export function AlarmRow({ alarm }: { alarm: Alarm }) {
  const { t } = useTranslation('alarms');
  const say = usePhrase();
  const { line, stations } = useWorkplace();
  const area = useAreaOfAlarm()(alarm);
  const show = useShowOnMimic();
  const mayHandle = useMayHandle();
  const acknowledging = useAcknowledging();
  const path = { id: area.id, alarm: alarm.id };
  const unshelving = useMutation({ mutationFn: () => api.delete('/areas/{id}/alarms/{alarm}/shelf', { path }) });
  const { object, shelf } = alarm;
  const station = object ? stations.get(stationOf(object)) : undefined;
  const link = useView('link', station?.id ?? '');
  const unconfirmed = link && link.state !== 'LIVE' && !['LINK_LOST', 'DATA_MISMATCH'].includes(alarm.kind);
  const time = (instant: string) => timeOfDay(instant, line.timeZone);
  const remarks = [
    alarm.cleared && t('cleared', { time: time(alarm.cleared) }),
    !alarm.cleared && unconfirmed && t('unconfirmed'),
    alarm.times > 1 && t(alarm.chattering ? 'chattering' : 'times', { times: alarm.times }),
    shelf && t('shelf.until', { time: time(shelf.until), person: shelf.by, reason: shelf.reason }),
  ].filter(Boolean);
  return (
    <li
      className="alarm"
      data-alarm={alarm.kind}
      data-alarm-object={object}
      data-priority={alarm.priority}
      data-unacknowledged={unacknowledged(alarm) || undefined}
      data-cleared={alarm.cleared ? true : undefined}
    >
      <PriorityMark priority={alarm.priority} flashing={unacknowledged(alarm)} />
      <UnstyledButton
        className="alarm-text"
        title={t('show')}
        disabled={!object}
        data-show
        onClick={() => object && show(object)}
      >
        <span>
          <b>{station?.name ?? area.name}</b> <time className="figures">{time(alarm.last)}</time>
        </span>
        <span>{say(alarm.text)}</span>
        {remarks.length > 0 && <small>{remarks.join(' · ')}</small>}
      </UnstyledButton>
      <div className="alarm-actions">
        {object && QUANTITIES.some((quantity) => quantity === alarm.kind) && (
          <Action name="trend" Symbol={IconChartLine} act={() => useDialogs.setState({ trends: object })} />
        )}
        {mayHandle && shelf && <Action name="unshelve" Symbol={IconArrowBackUp} act={() => unshelving.mutate()} />}
        {mayHandle && !shelf && (
          <Action name="shelve" Symbol={IconClockPause} act={() => useDialogs.setState({ shelving: alarm })} />
        )}
        {mayHandle && unacknowledged(alarm) && (
          <Action name="acknowledge" Symbol={IconCheck} act={() => acknowledging.mutate([alarm])} />
        )}
      </div>
      <Failure error={acknowledging.error ?? unshelving.error} />
    </li>
  );
}

function Action({ name, Symbol, act }: { name: string; Symbol: Icon; act: () => void }) {
  const { t } = useTranslation('alarms');
  const label = t(`action.${name}`);
  return (
    <ActionIcon
      size={24}
      variant={name === 'acknowledge' ? 'default' : 'subtle'}
      color="gray"
      aria-label={label}
      title={label}
      data-action={name}
      onClick={act}
    >
      <Symbol size={16} />
    </ActionIcon>
  );
}
