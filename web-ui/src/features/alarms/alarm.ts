import { useMutation } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api } from '../../api/http';
import { stationOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import type { Phrase } from '../../i18n/phrase';
import { useAreaPath, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';

/** The most urgent first. */
export const PRIORITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'] as const;
export const QUANTITIES = ['RELAY_VOLTAGE', 'MOVEMENT_TIME', 'MOTOR_CURRENT', 'INSULATION'] as const;

export type Priority = (typeof PRIORITIES)[number];
export type Quantity = (typeof QUANTITIES)[number];

export interface Alarm {
  id: string;
  kind: string;
  priority: Priority;
  object: string | null;
  text: Phrase;
  last: string;
  times: number;
  chattering: boolean;
  cleared: string | null;
  acknowledgedBy: string | null;
  shelf: { by: string; until: string; reason: string } | null;
}

export interface Reading {
  object: string;
  quantity: Quantity;
  value: number;
}

declare module '../../stream/live' {
  interface Topics {
    alarm: Alarm;
    reading: Reading;
  }
}

export const unheeded = (alarm: Alarm) => !alarm.acknowledgedBy;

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

/** Whether this person acknowledges and shelves the alarms that they see. The server has the last word. */
export function useMayHandle(): boolean {
  const { session, area } = useWorkplace();
  return session.role !== 'DUTY' && area.stations.some((id) => mayCommand(session, { id, area: area.id }));
}

export function useAlarmsPath(): string {
  return `${useAreaPath()}/alarms`;
}

export function useAcknowledging() {
  const path = useAlarmsPath();
  return useMutation({
    mutationFn: (alarms: Alarm[]) => api.post(`${path}/acknowledgement`, { alarms: alarms.map(({ id }) => id) }),
  });
}
