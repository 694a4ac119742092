import { left, reached, stopOf } from '../graph/model/threads';
import type { Forecast } from './outlook';

/** Two opposing trains that are expected to stand at one station together. */
export interface Crossing {
  runs: [string, string];
  numbers: [string, string];
  station: string;
  at: number;
  /** The stations that both trains have still to call at or pass. */
  choices: string[];
}

/** Trains that meet between stations, as they may on double track, are left out. */
export function crossingsIn(forecasts: readonly Forecast[], ordinate: (station: string) => number): Crossing[] {
  const trains = forecasts.map((forecast) => {
    const stops = forecast.calls.map(stopOf);
    const rise = ordinate(stops.at(-1)?.station ?? '') - ordinate(stops[0]?.station ?? '');
    return { ...forecast, rise, stops: stops.filter((stop) => stop.arrival && stop.departure) };
  });
  const odd = trains.filter(({ rise }) => rise > 0);
  const even = trains.filter(({ rise }) => rise < 0);
  return odd.flatMap((one) =>
    even.flatMap((other) =>
      one.stops.flatMap((mine): Crossing[] => {
        const theirs = other.stops.find(({ station }) => station === mine.station);
        if (!theirs) return [];
        const at = Math.max(reached(mine), reached(theirs));
        if (at > Math.min(left(mine), left(theirs))) return [];
        const choices = one.calls
          .map(({ station }) => station)
          .filter((id) => other.calls.some(({ station }) => station === id));
        return [
          { runs: [one.run, other.run], numbers: [one.number, other.number], station: mine.station, at, choices },
        ];
      }),
    ),
  );
}
