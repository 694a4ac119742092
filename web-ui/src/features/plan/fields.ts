import type { Schema } from '../../api/schema';
import { HOUR } from '../graph/scale/time';
import { readTime } from '../typing/readTime';
import type { Action, ActionOption } from './options';

export type Field = 'station' | 'to' | 'via' | 'over' | 'track' | 'minutes' | 'time' | 'number';

/** What is typed or chosen in each field. An empty one leaves the choice to the server. */
export type Values = Partial<Record<Field, string>>;

export type Edit = Pick<Schema<'PlanChangeRequest'>, Field>;

interface Form {
  fields: Field[];
  /** One of these must be filled in. */
  needs?: Field[];
}

const AT_STATION: Form = { fields: ['station'], needs: ['station'] };
const ON_TRACK: Form = { fields: ['station', 'track'], needs: ['station'] };
const TOWARD: Form = { fields: ['to'], needs: ['to'] };

const FORMS: Partial<Record<Action, Form>> = {
  RUN_TO: TOWARD,
  END_SHORT: AT_STATION,
  START_FURTHER: ON_TRACK,
  EXTEND: TOWARD,
  DIVERT: { fields: ['via', 'over', 'to'], needs: ['via', 'over', 'to'] },
  RETIME: { fields: ['minutes', 'time', 'station'], needs: ['minutes', 'time'] },
  ADD_STOP: { fields: ['station', 'minutes'], needs: ['station'] },
  DROP_STOP: AT_STATION,
  TURN_BACK: { fields: ['station', 'to', 'time', 'number'], needs: ['station'] },
  STABLE: ON_TRACK,
  RAISE: { fields: ['to', 'time', 'number'] },
};

/** A time of day is taken to lie from an hour ago to 23 hours ahead. */
const TIMES_AROUND = 11 * HOUR;

/** @param unnamed whether the train has no number yet */
export function formOf(action: Action, unnamed = false): Form {
  const form = FORMS[action] ?? { fields: [] };
  return unnamed ? { ...form, fields: [...form.fields, 'number'] } : form;
}

export function needsReason(action: Action): boolean {
  return action !== 'RUN_TO' && action !== 'UNDO';
}

/** Starts a form with the station that was pointed at, and with whatever is the only choice. */
export function firstValues({ action, stations, destinations, vias, sections }: ActionOption, near?: string): Values {
  const { needs = [] } = formOf(action);
  const only = (field: Field, choices: string[]) =>
    needs.includes(field) && choices.length === 1 ? choices[0] : undefined;
  return {
    station: stations.find((id) => id === near) ?? only('station', stations),
    to: action === 'DIVERT' ? undefined : only('to', destinations),
    via: sections.length > 0 ? undefined : only('via', vias),
    over: vias.length > 0 ? undefined : only('over', sections),
    minutes: action === 'ADD_STOP' ? '1' : undefined,
  };
}

/** The fields whose text cannot be read, and the edit that the form asks for if there are none and it is complete. */
export function readForm(form: Form, values: Values, now: number, timeZone: string): { edit?: Edit; wrong: Field[] } {
  const edit: Edit = {};
  const wrong: Field[] = [];
  for (const field of form.fields) {
    const text = values[field]?.trim();
    if (!text) continue;
    if (field === 'minutes') {
      const figures = text.replace('−', '-');
      if (/^[+-]?\d{1,4}$/.test(figures)) edit.minutes = Number(figures);
    } else if (field === 'time') {
      const instant = readTime(text, now + TIMES_AROUND, timeZone);
      if (instant !== undefined) edit.time = new Date(instant).toISOString();
    } else edit[field] = text;
    if (!(field in edit)) wrong.push(field);
  }
  const complete = form.needs?.some((field) => field in edit) ?? true;
  return { edit: complete && wrong.length === 0 ? edit : undefined, wrong };
}
