import { api } from '../../api/http';
import type { Schema } from '../../api/schema';

/** The past is fetched in consecutive reels of this length. Each holds the instants after its start, up to and including its end. */
export const REEL_MS = 2 * 60_000;

export type Note = Schema<'Note'>;

/** The same type with some of its instants in epoch milliseconds. */
type InMillis<T, Instants extends keyof T> = Omit<T, Instants> & { [K in Instants]: Exclude<T[K], string> | number };

export type Span = InMillis<Schema<'Span'>, 'from' | 'to'>;
export type Frame = InMillis<Schema<'Frame'>, 'at'>;

/** A stretch of an area's past: the views at its start, and every change after that. */
export interface Reel extends Omit<
  InMillis<Schema<'Reel'>, 'from' | 'to' | 'historyBegins'>,
  'frames' | 'gaps' | 'journal' | 'lines'
> {
  frames: Frame[];
  /** Times in which no server controlled the area. */
  gaps: Span[];
  /** All that the area's journal covers. */
  journal: Span | null;
  /** The version of the line at the start, and any that took its place. */
  lines: InMillis<Schema<'Era'>, 'from'>[];
}

/** An instant in epoch milliseconds, rounded up, so that going to a moment includes what happened at it. */
export function millis(instant: string): number {
  return Date.parse(instant) + (/\.\d{3}0*[1-9]/.test(instant) ? 1 : 0);
}

export function reelStart(at: number): number {
  return Math.floor((at - 1) / REEL_MS) * REEL_MS;
}

/** Whether a step stops here: something was noted, or changed on the mimic. */
export function isEvent({ views, notes }: Frame): boolean {
  return notes.length > 0 || views.some(({ topic }) => ['object', 'train', 'link'].includes(topic));
}

export async function fetchReel(area: string, start: number): Promise<Reel> {
  const reel = await api.get('/areas/{id}/replay', {
    path: { id: area },
    query: {
      from: new Date(start).toISOString(),
      to: new Date(start + REEL_MS).toISOString(),
    },
  });
  const span = ({ from, to }: Schema<'Span'>) => ({ from: millis(from), to: millis(to) });
  return {
    ...reel,
    ...span(reel),
    frames: reel.frames.map((frame) => ({ ...frame, at: millis(frame.at) })),
    gaps: reel.gaps.map(span),
    journal: reel.journal && span(reel.journal),
    lines: reel.lines.map(({ from, version }) => ({ from: millis(from), version })),
    historyBegins: reel.historyBegins ? millis(reel.historyBegins) : null,
  };
}
