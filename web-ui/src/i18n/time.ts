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

/** 18:05, until 18:05:59. Wherever time is given in minutes, the seconds are dropped. */
export function minuteOfDay(instant: string | number, timeZone: string): string {
  return timeOfDay(instant, timeZone).slice(0, 5);
}

/** Milliseconds as whole minutes, late or early alike: 4 min 59 s is 4. The server has the same in `Minutes`. */
export function wholeMinutes(ms: number): number {
  return Math.trunc(ms / 60_000) || 0;
}

/** The time to show for a forecast. A train that is not a whole minute early is expected at its booked time. */
export function expectedTime(forecast: number, booked = forecast): number {
  return forecast < booked && wholeMinutes(forecast - booked) === 0 ? booked : forecast;
}

/** The instant, in epoch milliseconds, at which a time zone's wall clock shows `2026-03-01T18:05`. */
export function instantAt(wall: string, timeZone: string): number {
  const wanted = Date.parse(`${wall}Z`);
  const corrected = (guess: number) => guess + wanted - Date.parse(`${wallClock(guess, timeZone)}Z`);
  return corrected(corrected(wanted));
}
