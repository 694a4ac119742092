import { left, reached, stopOf } from '../graph/model/threads';
import { MINUTE } from '../graph/scale/time';
import type { Forecast } from './outlook';

/** The trains that a proposal adds, moves by a minute or puts on another track, each with the moment that it begins. */
export function changedIn(proposed: readonly Forecast[], present: readonly Forecast[]) {
  return proposed.flatMap((forecast) => {
    const before = present.find(({ run }) => run === forecast.run)?.calls.map(stopOf);
    const first = forecast.calls.map(stopOf).find((stop) => {
      const old = before?.find(({ station }) => station === stop.station);
      // A call that the present forecast lacks has been made since the proposal was.
      return old ? old.track !== stop.track || Math.abs(left(old) - left(stop)) >= MINUTE : !before;
    });
    return first ? { forecast, at: reached(first) } : [];
  });
}
