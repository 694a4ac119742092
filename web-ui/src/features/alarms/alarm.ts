import { useMutation } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api } from '../../api/http';
import { type Area, stationOf } from '../../api/line';
import { everyValueOf, type Schema } from '../../api/schema';
import { mayCommand } from '../../api/session';
import { useWorkplace } from '../../shell/workplace';
import { useAreaStreams } from '../../stream/areaStreams';
import { useTopic } from '../../stream/live';

/** The most urgent first. */
export const PRIORITIES = everyValueOf<Priority>()(['CRITICAL', 'HIGH', 'MEDIUM', 'LOW']);
export const QUANTITIES = everyValueOf<Quantity>()(['RELAY_VOLTAGE', 'MOVEMENT_TIME', 'MOTOR_CURRENT', 'INSULATION']);

export type Priority = Alarm['priority'];
export type Quantity = Reading['quantity'];

export type Alarm = Schema<'Alarm'>;

export type Reading = Schema<'Reading'>;

export const unacknowledged = (alarm: Alarm) => !alarm.acknowledgedBy;

/** Acknowledging moves no alarm that still stands, so nothing jumps from under the pointer. */
function byUrgency(one: Alarm, other: Alarm): number {
  return (
    Number(one.cleared !== null) - Number(other.cleared !== null) ||
    PRIORITIES.indexOf(one.priority) - PRIORITIES.indexOf(other.priority) ||
    Date.parse(other.last) - Date.parse(one.last)
  );
}

/** The area's alarms in order. An account that is limited to stations gets only theirs. */
export function useAlarms(): Alarm[] {
  const all = useTopic('alarm');
  const { stations } = useWorkplace().session;
  return useMemo(
    () =>
      all
        .filter(({ object }) => stations.length === 0 || (object !== null && stations.includes(stationOf(object))))
        .sort(byUrgency),
    [all, stations],
  );
}

/** Whether this person acknowledges and shelves the alarms that they see. The server checks the permission again. */
export function useMayHandle(): boolean {
  const { session, areas } = useWorkplace();
  return (
    session.role !== 'DUTY' &&
    areas.some((area) => area.stations.some((id) => mayCommand(session, { id, area: area.id })))
  );
}

/** Gives the area that has raised an alarm. */
export function useAreaOfAlarm(): (alarm: Alarm) => Area {
  const { area, areas } = useWorkplace();
  return (alarm) => areas.find(({ id }) => useAreaStreams.getState()[id]?.views.get('alarm', alarm.id)) ?? area;
}

export function useAcknowledging() {
  const areaOf = useAreaOfAlarm();
  return useMutation({
    mutationFn: (alarms: Alarm[]) =>
      Promise.all(
        [...new Set(alarms.map(areaOf))].map((area) =>
          api.post('/areas/{id}/alarms/acknowledgement', {
            path: { id: area.id },
            body: { alarms: alarms.filter((alarm) => areaOf(alarm) === area).map(({ id }) => id) },
          }),
        ),
      ),
  });
}
