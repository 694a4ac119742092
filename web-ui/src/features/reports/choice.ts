import { create } from 'zustand';
import { DAY } from '../graph/scale/time';
import type { Query, ReportName } from './report';

export type Span = '1' | '2' | 'day' | 'period';

/** What the person has asked for. It outlasts a visit to the graph or the replay. */
export interface Choice {
  /** A reporting day, and the last one of a period. Unset, it is the present one. */
  day?: string;
  since?: string;
  span: Span;
  wholeLine: boolean;
  late: number;
}

export const useChoice = create<Choice>(() => ({ span: 'day', wholeLine: false, late: 5 }));

function daysAfter(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

export function mostDays(name: ReportName): number {
  return name === 'executed' ? 7 : 31;
}

/** Until its start is chosen, a period is a week. */
export function firstDay({ span, since }: Choice, day: string): string {
  return span === 'period' ? (since ?? daysAfter(day, -6)) : day;
}

export function daysIn(choice: Choice, day: string): number {
  return (Date.parse(day) - Date.parse(firstDay(choice, day))) / DAY + 1;
}

/** The shift, day or period of the same length that lies just before or after. */
export function stepped(choice: Choice, day: string, by: -1 | 1): Partial<Choice> {
  if (choice.span === '1') return { span: '2', day: daysAfter(day, Math.min(0, by)) };
  if (choice.span === '2') return { span: '1', day: daysAfter(day, Math.max(0, by)) };
  const days = by * Math.max(1, daysIn(choice, day));
  return { day: daysAfter(day, days), since: choice.since && daysAfter(choice.since, days) };
}

export function queryOf(choice: Choice, day: string, area: string): Query {
  const { span, wholeLine, late } = choice;
  return {
    day: firstDay(choice, day),
    until: span === 'period' ? day : undefined,
    shift: span === '1' || span === '2' ? span : undefined,
    area: wholeLine ? undefined : area,
    late,
  };
}
