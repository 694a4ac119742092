import type { LineDrawing, LineSection } from '../../../api/line';
import type { NullsOptional, Schema } from '../../../api/schema';

/** A station, one of its tracks, or the line from it toward a neighbour. */
export type Place = NullsOptional<Schema<'Place'>>;

/** Whether a place is this line section, or one of its tracks. */
export function takesIn({ station, toward, section }: Place, { id, from, to }: LineSection): boolean {
  const joins = (from === station && to === toward) || (to === station && from === toward);
  return Boolean(toward) && joins && id === (section ?? id);
}

/** A line section as a place, unless it leaves the line. It names the section only if another joins the same stations. */
export function placeOf(all: readonly LineSection[], { id, from, to }: LineSection): Place | undefined {
  if (!from || !to) return undefined;
  const place = { station: from, toward: to };
  return all.filter((other) => takesIn(place, other)).length > 1 ? { ...place, section: id } : place;
}

/** The same for a line section whichever of its stations is named first. */
export function siteOf({ station, toward, section }: Place): string {
  return [...[station, toward ?? ''].sort(), ...(section ? [section] : [])].join(' ');
}

export function lineTracksAt(line: Pick<LineDrawing, 'lineSections' | 'lineTracks'>, place: Place) {
  const sections = line.lineSections.filter((section) => takesIn(place, section));
  return line.lineTracks.filter((track) => sections.some(({ id }) => id === track.section));
}

/** The pieces of rail that a place takes in. */
export function piecesAt(line: LineDrawing, place: Place): number[] {
  const wanted = ({ name }: { name: string }) => name === (place.track ?? name);
  if (place.toward)
    return lineTracksAt(line, place)
      .filter(wanted)
      .flatMap(({ pieces }) => pieces);
  const station = line.stations.find(({ id }) => id === place.station);
  const sections = station?.post
    ? station.sections.filter(({ kind }) => kind === 'THROAT').map(({ id }) => id)
    : station?.tracks.filter(wanted).flatMap((track) => track.sections);
  return line.pieces.flatMap(({ section }, index) => (sections?.includes(section) ? index : []));
}

/** The first and the last kilometre of a line section, in metres and the lower first. */
export function kilometresOf({ kilometres }: LineSection): { low: number; high: number } {
  const ends = kilometres.flatMap(({ first, length, falling }) => [first, falling ? first - length : first + length]);
  const both = [ends[0] ?? 0, ends.at(-1) ?? 0];
  return { low: Math.min(...both), high: Math.max(...both) };
}

/** Every offset along a line section that has this kilometre. */
export function offsetsOf({ kilometres }: LineSection, ordinate: number): number[] {
  let start = 0;
  return kilometres.flatMap(({ first, length, falling }) => {
    const along = falling ? first - ordinate : ordinate - first;
    start += length;
    return along >= 0 && along <= length ? start - length + along : [];
  });
}
