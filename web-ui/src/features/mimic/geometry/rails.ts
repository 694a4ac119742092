import { item } from '../../../api/lists';
import type { Band } from './band';
import type { Arm } from './bundle';
import { BEFORE_FAN, type Lane, sideOf } from './cell';
import { coursesOf } from './link';
import { distance, LEAD, plus, ROW, RUN, type Way, type Xy } from './measures';
import { type PlacedCell, tipOf } from './row';

/** An arm as it lies in its band. */
export interface LaidArm {
  arm: Arm;
  lane: Lane;
  /** The way in which it leaves its site. */
  way: Way;
  /** Where it leaves its site, and where its own drawing stops. */
  root: Xy;
  tip: Xy;
  /** From the root to its first rail. */
  lead: Xy[];
  /** Whether the track is drawn on from the tip into the next cell. */
  joined: boolean;
  /** Where a distance along it lies. */
  place: (at: number) => Xy;
}

/** The course of every rail of a band, each from its `from` node to its `to` node. */
export function layRails({ cells, links }: Band) {
  const rails = new Map<number, Xy[]>();
  const arms = cells.flatMap((placed) => {
    for (const [rail, points] of placed.cell.rails)
      rails.set(
        rail,
        points.map((point) => plus(point, placed.origin)),
      );
    return [...placed.cell.left.lanes, ...placed.cell.right.lanes].flatMap((lane) => layLane(placed, lane));
  });
  /** The courses of the arms' rails, away from their stations. */
  const outward = new Map(arms.map((laid) => [laid, layBlocks(laid)]));
  for (const link of links) {
    coursesOf(link).forEach((course, index) => {
      const { track } = item(link.from.arms, index);
      const [one, other] = [link.from, link.to].map((lane) =>
        arms.find((laid) => laid.lane === lane && laid.arm.track === track),
      );
      if (!one || !other) return;
      one.joined = other.joined = true;
      const [carrier, met, onward] =
        one.arm.stretches.length > 0 ? [one, other, course] : [other, one, course.toReversed()];
      // A station that has none of the track's circuits is met at the end of its lead.
      const rest = met.arm.stretches.length > 0 ? [] : met.lead.splice(2).reverse().concat(item(met.lead, 1));
      outward
        .get(carrier)
        ?.at(-1)
        ?.push(...onward, ...rest);
    });
  }
  for (const [{ arm, lead }, courses] of outward) {
    if (courses.length > 0) item(courses, 0).unshift(...lead.splice(2).toSpliced(0, 0, item(lead, 1)));
    arm.stretches.forEach(({ rail }, index) => {
      const course = straightened(item(courses, index));
      rails.set(rail.index, arm.outward > 0 ? course : course.reverse());
    });
  }
  return { rails, arms };
}

function layLane(placed: PlacedCell, lane: Lane): LaidArm[] {
  const { cell, origin } = placed;
  const way = lane.outward;
  const x = origin.x + (way > 0 ? cell.box.right : cell.box.left);
  const side = sideOf(cell, way);
  const start = x + way * (side.lead + side.fan);
  const end = tipOf(placed, lane).x;
  return lane.arms.map((arm, index) => {
    const root = { x, y: origin.y + item(lane.roots, index) };
    const tip = { x: end, y: origin.y + item(lane.ys, index) };
    const bend = x + way * (LEAD + BEFORE_FAN);
    const fan = [
      { x: bend, y: root.y },
      { x: bend + (way * Math.abs(tip.y - root.y) * RUN) / ROW, y: tip.y },
    ];
    const lead = [root, { x: x + way * side.lead, y: root.y }, ...(tip.y === root.y ? [] : fan)];
    if (arm.stretches.length === 0) lead.push(tip);
    const place = (at: number) => ({ x: start + way * lane.spacing.place(at, Math.abs(end - start)), y: tip.y });
    return { arm, lane, way, root, tip, lead, joined: false, place };
  });
}

/** The first course lacks its start, which is the end of the lead. */
function layBlocks({ arm: { stretches }, tip, place }: LaidArm): Xy[][] {
  return stretches.map(({ near, far }, index) => [
    ...(index === 0 ? [] : [place(near)]),
    index === stretches.length - 1 ? tip : place(far),
  ]);
}

/** Without repeated points, and without those in the middle of a level stretch. */
function straightened(points: readonly Xy[]): Xy[] {
  const level = (one: Xy, other: Xy | undefined) => other !== undefined && Math.abs(one.y - other.y) < 0.01;
  const distinct = points.filter((point, index) => index === 0 || distance(item(points, index - 1), point) > 0.01);
  if (distinct.length < 2) return [item(points, 0), item(points, -1)];
  return distinct.filter((point, index) => !(level(point, distinct[index - 1]) && level(point, distinct[index + 1])));
}
