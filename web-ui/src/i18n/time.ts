const formats = new Map<string, Intl.DateTimeFormat>();

/** The wall clock of a time zone at an instant, as `2026-03-01T18:05:09`. */
export function wallClock(instant: string | number, timeZone: string): string {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  formats.set(timeZone, format);
  return format.format(new Date(instant)).replace(' ', 'T');
}

/** 18:05:09 */
export function timeOfDay(instant: string | number, timeZone: string): string {
  return wallClock(instant, timeZone).slice(11);
}

/** 18:05 */
export function minuteOfDay(instant: string | number, timeZone: string): string {
  return timeOfDay(instant, timeZone).slice(0, 5);
}

/** The instant, in epoch milliseconds, at which a time zone's wall clock shows `2026-03-01T18:05`. */
export function instantAt(wall: string, timeZone: string): number {
  const wanted = Date.parse(`${wall}Z`);
  const corrected = (guess: number) => guess + wanted - Date.parse(`${wallClock(guess, timeZone)}Z`);
  return corrected(corrected(wanted));
}
