import { type LineDrawing, nameOf } from '../api/line';
import { dateText, momentText } from '../i18n/dates';
import type { ValueText } from '../i18n/phrase';

/** The blanks that hold an instant as the journal stores it. */
const INSTANT_BLANKS = ['taken', 'until'];
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const DAY_BLANKS = ['from', 'earliest'];
const DAY = /^\d{4}-\d\d-\d\d$/;

/** Shows a phrase's values as people on this line read them: a station by its name, and an instant by their clock. */
export function valueTextOn(
  { stations, timeZone }: Pick<LineDrawing, 'stations' | 'timeZone'>,
  language = () => 'en',
): ValueText {
  const planNames = new Set(
    stations.flatMap(({ points, sections, signals, ends, crossings, zones }) =>
      [...points, ...[...sections, ...signals, ...ends, ...crossings, ...zones].map(({ id }) => id)].map(nameOf),
    ),
  );
  // A phrase does not say what kind its object is, so an id that is also a name on some plan is left as it is.
  const names = new Map(stations.filter(({ id }) => !planNames.has(id)).map(({ id, name }) => [id, name]));
  return (blank, value) => {
    if (blank === 'object') return names.get(value) ?? value;
    if (INSTANT_BLANKS.includes(blank) && INSTANT.test(value)) return momentText(value, timeZone, 'second', language());
    if (DAY_BLANKS.includes(blank) && DAY.test(value)) return dateText(value, 'day', language());
    return value;
  };
}
