export type Flag =
  | 'TRAIN_ROUTE'
  | 'SHUNTING_ROUTE'
  | 'RELEASING'
  | 'PROTECTED'
  | 'HEAD_ODD'
  | 'HEAD_EVEN'
  | 'LOCKED'
  | 'HELD'
  | 'MOVING'
  | 'TRAILED'
  | 'SETTING'
  | 'CANCELLING'
  | 'FLEETING'
  | 'LAMP_FAILED'
  | 'LINE_BUSY'
  | 'KEY_STAFF_OUT'
  | 'DEPARTURE_PERMITTED'
  | 'CONSENT_GIVEN'
  | 'CONSENT_RECEIVED'
  | 'ARRIVED'
  | 'CLOSED_BY_COMMAND'
  | 'SIGNALS_OFF'
  | 'OBSTRUCTION'
  | 'FAULT'
  | 'FEEDER_1_LOST'
  | 'FEEDER_2_LOST'
  | 'ON_FEEDER_2'
  | 'WORKER_WARNING'
  | 'PASSENGER_WARNING'
  | 'POINT_CLEANING'
  | 'POINT_HEATING'
  | 'PREPARED';

/** The reported state of one object. Which states there are depends on its kind; UNKNOWN is always one. */
export interface Indication {
  state: string;
  flags: readonly Flag[];
}

export const UNKNOWN: Indication = { state: 'UNKNOWN', flags: [] };

declare module '../stream/live' {
  interface Topics {
    object: Indication;
  }
}
