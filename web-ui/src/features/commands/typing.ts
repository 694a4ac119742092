import { type CommandType, kindOf, nameOf, type Station } from '../../api/line';

const LATIN = 'ABCEHKMOPTXY';
const CYRILLIC = 'АВСЕНКМОРТХУ';

/** A form that is equal for names that look the same: H and Н, m and М. It is for comparing, never for showing. */
export function fold(text: string): string {
  return text
    .toUpperCase()
    .replace(/[ABCEHKMOPTXY]/g, (letter) => CYRILLIC.charAt(LATIN.indexOf(letter)))
    .replaceAll('І', 'I')
    .replaceAll('Ё', 'Е')
    .replace(/\p{Pd}/gu, '-');
}

/** What can be typed: a command, or a feature's verb, for an object. */
export interface Typed {
  type: string;
  object: string;
}

/** An order with the folded words by which it can be typed. */
export interface Typable {
  order: Typed;
  /** Any of these must be typed in full to name the object: Н-3П, or Н and then 3П. */
  names: string[][];
  /** Words of the station's name, any of which may be cut short. */
  place: string[];
  /** Words of the command, in the user's language and in its code. */
  verb: string[];
  /** Breaks ties toward the plainest command. */
  weight: number;
  /** Whether a word of the command must be typed, so that it does not compete with the object's plain command. */
  explicit?: boolean;
}

export interface Match {
  order: Typed;
  /** Whether the object's name was typed in full. */
  named: boolean;
}

function words(text: string): string[] {
  return fold(text)
    .split(/[^\p{L}\p{N}+]+/u)
    .filter(Boolean);
}

function objectsOf(station: Station): string[] {
  const ids = (objects: readonly { id: string }[]) => objects.map(({ id }) => id);
  return [
    station.id,
    ...station.points,
    ...[station.routes, station.signals, station.sections, station.ends, station.crossings, station.zones].flatMap(ids),
  ];
}

/** What a feature does to objects, typed by its own words. */
export function typableVerb(
  station: Station,
  type: string,
  label: string,
  takes: (object: string) => boolean,
): Typable[] {
  const [place, verb] = [words(`${station.name} ${station.id}`), words(`${label} ${type}`)];
  return objectsOf(station)
    .filter(takes)
    .map((object) => ({
      order: { type, object },
      names: namesOf(station, object),
      place,
      verb,
      weight: 50,
      explicit: true,
    }));
}

/** Every order that the station's objects are equipped for. */
export function typables(station: Station, types: readonly CommandType[], label: (type: string) => string): Typable[] {
  const objects = objectsOf(station);
  const place = words(`${station.name} ${station.id}`);
  const equipment = new Map(
    [station, ...station.signals, ...station.sections, ...station.ends].map(({ id, commands }) => [id, commands]),
  );
  return types
    .filter(({ type }) => type !== 'RESERVE_CONTROL')
    .flatMap(({ type, kind, responsible }) => {
      const verb = words(`${label(type)} ${type}`);
      const weight = (responsible ? 100 : 0) + (kind === 'route' ? 0 : verb.length);
      return objects
        .filter((object) => kindOf(object) === kind && (equipment.get(object)?.includes(type) ?? true))
        .map((object) => ({ order: { type, object }, names: namesOf(station, object), place, verb, weight }));
    });
}

function namesOf(station: Station, object: string): string[][] {
  const name = fold(nameOf(object)).split(/\s+/);
  switch (kindOf(object)) {
    case 'station':
      return [[]];
    case 'point':
      return [name, ...name.flatMap((word) => word.split('/')).map((turnout) => [turnout])];
    case 'route': {
      const route = station.routes.find(({ id, variant }) => id === object && !variant);
      return route ? [name, [route.signal, route.end].map((id) => fold(nameOf(id)))] : [name];
    }
    default:
      return [name];
  }
}

/**
 * The orders that account for every typed word, in any order of words. A fully named object hides partly named
 * ones, and the station's own commands that have a word beginning with its name.
 */
export function matches(typed: string, candidates: readonly Typable[]): Match[] {
  const tokens = fold(typed)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (tokens.length === 0) return [];
  const begins = (token: string, among: string[]) => among.some((word) => word.startsWith(token));
  const found = candidates.flatMap(({ order, names, place, verb, weight, explicit }) => {
    if (explicit && !tokens.some((token) => token.length > 2 && begins(token, verb) && !begins(token, place)))
      return [];
    const explained = (token: string) =>
      (words(token).length > 0 ? words(token) : [token]).every((word) => begins(word, place) || begins(word, verb));
    const named = names.some((name) => without(tokens, name)?.every(explained));
    const begun = named || tokens.every((token) => explained(token) || begins(token, names.flat()));
    return begun ? [{ order, named, weight }] : [];
  });
  const anyNamed = found.some(({ named, order }) => named && kindOf(order.object) !== 'station');
  const namedTypes = new Set(found.filter(({ named }) => named).map(({ order }) => order.type));
  return found
    .filter(({ named, order }) =>
      anyNamed ? named && kindOf(order.object) !== 'station' : named || !namedTypes.has(order.type),
    )
    .sort((one, other) => one.weight - other.weight)
    .map(({ order, named }) => ({ order, named }));
}

/** The tokens that are left when those of a name have been taken out in their order, if they are all there. */
function without(tokens: readonly string[], name: readonly string[]): string[] | undefined {
  const wanted = [...name];
  const left = tokens.filter((token) => token !== wanted[0] || wanted.shift() === undefined);
  return wanted.length === 0 ? left : undefined;
}
