import { stationOf } from '../../../api/line';
import { item } from '../../../api/lists';
import { between, type Box, boxAround, distance, overlap, segments, type Xy } from './measures';
import type { Scene } from './scene';

/** For tests: what is wrong with a scene, in words. A good one has nothing. */
export function flawsOf(scene: Scene): string[] {
  return [...missing(scene), ...falseCrossings(scene), ...overlaps(scene), ...gaps(scene)];
}

/** Each line that is drawn, with the nodes at which it may touch another. */
function linesOf({ network, rails, ends }: Scene) {
  return [
    ...[...rails].map(([index, course]) => {
      const { from, to, section } = network.rail(index);
      return { name: section, nodes: [from, to], course };
    }),
    ...ends.map(({ end, lead }) => ({ name: end.id, nodes: [end.node], course: lead })),
  ];
}

function missing(scene: Scene): string[] {
  const inside = ({ x, y }: Xy) => x >= 0 && x <= scene.width && y >= 0 && y <= scene.height;
  const whole = scene.stations.length === scene.network.line.stations.length;
  const halts = scene.network.line.lineSections.flatMap((section) => section.halts);
  return [
    ...linesOf(scene).flatMap(({ name, course }) => (course.every(inside) ? [] : `${name} leaves the picture`)),
    ...scene.network.line.pieces.flatMap(({ section }, index) =>
      !whole || scene.rails.has(index) ? [] : `${section} is not drawn`,
    ),
    ...halts.flatMap((halt) =>
      !whole || scene.halts.some((shape) => shape.halt === halt) ? [] : `${halt.name} is not drawn`,
    ),
  ];
}

/** Rails that do not meet at a node may cross only where their station's plan has them cross, as in a scissors. */
function falseCrossings(scene: Scene): string[] {
  const { network } = scene;
  const planned = ({ name, nodes }: { name: string; nodes: number[] }) =>
    nodes.length === 2 && network.section(name).kind !== 'BLOCK'
      ? (nodes.map((node) => ({ x: network.node(node).ordinate, y: network.node(node).row })) as [Xy, Xy])
      : undefined;
  const lines = linesOf(scene).map((line) => ({ ...line, box: boxAround(line.course, 1), plan: planned(line) }));
  return touching(lines).flatMap(([one, other]) => {
    if (one.nodes.some((node) => other.nodes.includes(node))) return [];
    if (one.plan && other.plan && cross(one.plan, other.plan)) return [];
    const met = segments(one.course).some((a) => segments(other.course).some((b) => cross(a, b)));
    return met ? `${one.name} crosses ${other.name}` : [];
  });
}

function overlaps(scene: Scene): string[] {
  const labels = [
    ...scene.destinations,
    ...[
      ...scene.halts,
      ...scene.signals,
      ...scene.sections,
      ...scene.points.flatMap(({ turnouts }) => turnouts),
    ].flatMap(({ label }) => label ?? []),
  ].map(({ text, box }) => ({ name: text, box }));
  const signals = scene.signals.map(({ signal, box }) => ({ name: signal.id, box }));
  const platforms = scene.halts.flatMap(({ halt, platforms: all }) => all.map((box) => ({ name: halt.id, box })));
  const grounds = scene.stations.map(({ station, box }) => ({ name: station.id, box }));
  const names = [...scene.destinations, ...scene.halts.map(({ label }) => label)].map(({ text, box }) => ({
    name: text,
    box,
  }));
  const onLine = linesOf(scene)
    .filter(({ name, nodes }) => nodes.length === 2 && scene.network.section(name).kind === 'BLOCK')
    .flatMap(({ name, course }) =>
      segments(course).flatMap(([from, to]) =>
        [0, 1, 2, 3].map((part) => ({
          name,
          box: boxAround([between(from, to, part / 4), between(from, to, (part + 1) / 4)], 1),
        })),
      ),
    );
  return [
    ...touching([...labels, ...signals, ...platforms]),
    ...touching([...grounds, ...names]),
    ...touching([...grounds, ...names, ...signals, ...onLine]).filter(
      (pair) => pair.filter((each) => onLine.includes(each)).length === 1,
    ),
  ].map(([one, other]) => `${one.name} overlaps ${other.name}`);
}

/** A line track is one unbroken line from station to station, or else each of its parts names the other's station. */
function gaps({ network, rails, arms, ends, destinations }: Scene): string[] {
  const shown = new Set(arms.map(({ lane }) => lane.id));
  const unnamed = arms.filter(({ joined, lane: { id, far, ahead } }) => {
    if (joined || !far || ahead === undefined) return false;
    const name = network.station(stationOf(ahead)).name.slice(0, 20);
    const named = destinations.some(({ from, text }) => from === id && text.startsWith(name));
    return !named || (shown.has(far.id) && !destinations.some(({ from, to }) => from === far.id && to === id));
  });
  const unjoined = network.line.lineTracks.filter((track) => {
    const [low, high] = [track.low, track.high].map((id) => ends.find(({ end }) => end.id === id));
    if (!low || !high) return false;
    const courses = [low.lead, ...track.pieces.map((piece) => rails.get(piece) ?? []), high.lead.toReversed()];
    const breaks = courses
      .slice(1)
      .filter((course, index) => distance(item(item(courses, index), -1), item(course, 0)) > 0.1);
    return 2 * breaks.length !== arms.filter(({ arm, joined }) => arm.track === track && !joined).length;
  });
  return [
    ...unnamed.map(({ lane }) => `${lane.id} breaks off without a name`),
    ...unjoined.map(({ low = '' }) => `the track from ${low} has a gap`),
  ];
}

function touching<T extends { box: Box }>(things: readonly T[]): [T, T][] {
  const sorted = things.toSorted((one, other) => one.box.top - other.box.top);
  const pairs: [T, T][] = [];
  sorted.forEach((one, index) => {
    for (let next = index + 1, other; (other = sorted[next]) && other.box.top < one.box.bottom; next++) {
      if (overlap(one.box, other.box) > 0) pairs.push([one, other]);
    }
  });
  return pairs;
}

/** Whether two straight lines have a point in common. */
function cross([a, b]: [Xy, Xy], [c, d]: [Xy, Xy]): boolean {
  const side = (from: Xy, to: Xy, point: Xy) =>
    Math.sign(Math.round(100 * ((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x))));
  const near = overlap(boxAround([a, b], 0.01), boxAround([c, d], 0.01)) > 0;
  return near && side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
}
