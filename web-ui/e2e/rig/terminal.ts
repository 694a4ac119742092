import { expect } from '@playwright/test';
import { control } from './control';

/** `exit` is null while the command goes on serving. */
interface Result {
  exit: number | null;
  out: string;
  err: string;
}

/** Runs a `dc` command until it ends or is serving. */
export const attempt = (...words: string[]) => control<Result>('dc', { words });

/** The same for a command that must not fail. Gives what it printed. */
export async function dc(...words: string[]): Promise<string> {
  const { exit, out, err } = await attempt(...words);
  expect(exit ?? 0, out + err).toBe(0);
  return out;
}

/** Ctrl-C for every command that is serving. */
export const interrupt = () => control('interrupt');

export const freePort = () => control<number>('free-port');
