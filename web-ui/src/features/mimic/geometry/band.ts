import { item, sum } from '../../../api/lists';
import { type Cell, type Lane, sideOf } from './cell';
import { boxesOf, directLink, type Link, linkBy, roundaboutLink, type Tip, uprightAt, uprightWidth } from './link';
import { BAND_GAP, type Box, distance, plus, ROW, type Way, type Xy } from './measures';
import { coverOf, gapBetween, joint, MOST_STRETCH, type PlacedCell, placeRow, stretchFor, tipOf, tipsOf } from './row';

/** A row of cells with the branches that are drawn above and below it. No rail leads out of it. */
export interface Band {
  cells: PlacedCell[];
  links: Link[];
}

export interface Style {
  /** The width of a band, and how much of it a row may fill before it is stretched. */
  room: number;
  fill: number;
  /**
   * What is drawn joined: branches and loops, or only the loops within a row, or only neighbours. Unless branches are,
   * lines follow one another in the rows, which saves height.
   */
  joins: 'branches' | 'loops' | 'neighbours';
}

/** How far a link may reach beyond the room of its band. */
const OVERHANG = 24;

/** Breaks a sequence of cells into bands, each with its main row at about y = 0. */
export function bandsOf(sequence: readonly Cell[], style: Style): Band[] {
  const builder = new BandBuilder(sequence, style);
  return sequence.flatMap((_, index) => builder.bandFrom(index) ?? []);
}

export function coverOfBand({ cells, links }: Band): Box[] {
  return [...cells.flatMap(coverOf), ...links.flatMap(boxesOf)];
}

export function movedBand({ cells, links }: Band, by: Xy): Band {
  return {
    cells: cells.map((placed) => ({ ...placed, origin: plus(placed.origin, by) })),
    links: links.map((link) => ({ ...link, axis: link.axis.map((point) => plus(point, by)) })),
  };
}

/** The tips at which a band's lines break off. */
export function looseTips({ cells, links }: Band): Tip[] {
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  return cells.flatMap(tipsOf).filter(({ lane }) => !linked.has(lane));
}

class BandBuilder {
  private readonly drawn = new Set<Cell>();

  constructor(
    private readonly sequence: readonly Cell[],
    private readonly style: Style,
  ) {}

  /** The band that begins with a cell, unless that cell is drawn already. */
  bandFrom(first: number): Band | undefined {
    if (this.drawn.has(item(this.sequence, first))) return undefined;
    const { room, fill, joins } = this.style;
    const longest = [item(this.sequence, first), ...this.rowFrom(first, 1, fill).slice(1)];
    const row = joins === 'branches' ? this.beforeCrampedJunction(longest) : longest;
    const stretch = stretchFor(row, room, MOST_STRETCH);
    const band = this.withBranches(placeRow(row, stretch), 0, room, stretch);
    this.closeLoops(band);
    return band;
  }

  /** As many cells as fit, from one of the sequence onward, listed from left to right. */
  private rowFrom(first: number, way: Way, room: number): Cell[] {
    let row: Cell[] = [];
    for (let index = first, cell; (cell = this.sequence[index]) && !this.drawn.has(cell); index += way) {
      const longer = way > 0 ? [...row, cell] : [cell, ...row];
      if (this.style.joins === 'branches' && row.length > 0 && !this.runsOn(index - way, way)) break;
      if (placeRow(longer, 1).width > room) break;
      row = longer;
    }
    return row;
  }

  /** Whether the line runs on from a cell of the sequence into a neighbour that is still to be drawn. */
  private runsOn(index: number, way: Way): boolean {
    const [cell, next] = [this.sequence[index], this.sequence[index + way]];
    return (
      next !== undefined && !this.drawn.has(next) && (way > 0 ? joint(cell, next) : joint(next, cell)) !== undefined
    );
  }

  /** The place in the sequence of the branch that a lane leads to, if that can be drawn facing it. */
  private branchAt({ far, outward }: Lane): number | undefined {
    const index = this.sequence.findIndex(({ id }) => id === far?.site);
    const cell = this.sequence[index];
    const back = -outward as Way;
    const faces = cell && !this.drawn.has(cell) && sideOf(cell, back).lanes.some(({ id }) => id === far?.id);
    return faces && !this.runsOn(index, back) ? index : undefined;
  }

  /** Ends a row early if that brings a junction into the next one with room for its branches. */
  private beforeCrampedJunction(row: Cell[]): Cell[] {
    const last = this.sequence.indexOf(item(row, -1));
    if (!this.runsOn(last, 1)) return row;
    const branches = (cell: Cell, way: Way) =>
      sideOf(cell, way)
        .lanes.flatMap((lane) => this.sequence[this.branchAt(lane) ?? NaN] ?? [])
        .filter((first) => !row.includes(first));
    const { cells } = placeRow(row, stretchFor(row, this.style.room, MOST_STRETCH));
    const cramped = cells.findIndex(({ cell, origin, right }) =>
      branches(cell, 1).some(
        (first) =>
          origin.x + cell.box.right + right + gapBetween(cell, first) + placeRow([first], 1).width > this.style.room,
      ),
    );
    const junction = row[cramped] ?? item(this.sequence, last + 1);
    const length = (cramped < 0 ? row.length : cramped) - (branches(junction, -1).length > 0 ? 1 : 0);
    return length > 0 ? row.slice(0, length) : row;
  }

  /**
   * Adds to a row the branches that fit between two edges. Each is put beyond all that is drawn already, so those that
   * start nearest to the edge they run toward come first, and at one station those nearest to the row.
   */
  private withBranches(row: Band, left: number, right: number, stretch: number): Band {
    const band = { cells: [...row.cells], links: [...row.links] };
    row.cells.forEach(({ cell }) => this.drawn.add(cell));
    if (this.style.joins !== 'branches') return band;
    const through = [...row.links.map(({ from }) => from).reverse(), ...row.links.map(({ to }) => to)];
    for (const main of through) {
      const junction = row.cells.find(({ cell }) => cell.id === main.site);
      if (!junction) continue;
      const { lanes } = sideOf(junction.cell, main.outward);
      const [above, below] = [lanes.slice(0, lanes.indexOf(main)).reverse(), lanes.slice(lanes.indexOf(main) + 1)];
      for (const [side, down] of [
        [above, -1],
        [below, 1],
      ] as const) {
        side.forEach((lane, index) => {
          const tip = tipOf(junction, lane);
          const upright = uprightAt(tip, sum(side.slice(index + 1).map(uprightWidth)));
          this.addBranch(
            band,
            { junction: junction.cell, tip, upright, down },
            lane.outward > 0 ? right : left,
            stretch,
          );
        });
      }
    }
    return band;
  }

  private addBranch(band: Band, { junction, tip, upright, down }: Turning, edge: number, most: number): void {
    const { outward, far } = tip.lane;
    const first = this.branchAt(tip.lane);
    if (first === undefined) return;
    const nearest = item(this.sequence, first);
    const start = tip.x + outward * (outward > 0 ? gapBetween(junction, nearest) : gapBetween(nearest, junction));
    const room = (edge - start) * outward;
    const cells = this.rowFrom(first, outward, room);
    if (cells.length === 0) return;
    const wraps = this.runsOn(first + outward * (cells.length - 1), outward);
    const stretch = stretchFor(cells, room, wraps ? MOST_STRETCH : most);
    const row = placeRow(cells, stretch);
    const shifted = movedBand(row, { x: outward > 0 ? start : start - row.width, y: 0 });
    const branch = this.withBranches(shifted, Math.min(start, edge), Math.max(start, edge), stretch);
    const meeting = looseTips(branch).find(({ lane }) => lane.id === far?.id);
    const taken = coverOfBand(band);
    if (meeting) {
      const approach = boxesOf({ from: tip.lane, to: meeting.lane, axis: [{ x: upright, y: meeting.y }, meeting] });
      const clearing =
        shiftToClear([...coverOfBand(branch), ...approach], taken, down) + roomForLoops(band, branch, tip.lane);
      const level = (tip.y - meeting.y) * down;
      const y = down * (clearing <= level ? level : Math.max(clearing, level + ROW));
      const placed = movedBand(branch, { x: 0, y });
      const link = linkBy(tip, { ...meeting, y: meeting.y + y }, upright, [...taken, ...coverOfBand(placed)]);
      if (link) {
        band.cells.push(...placed.cells);
        band.links.push(...placed.links, link);
        return;
      }
    }
    branch.cells.forEach(({ cell }) => this.drawn.delete(cell));
  }

  /** Links the loose tips that continue each other, the nearest first, where that crosses nothing. */
  private closeLoops(band: Band): void {
    const tips = looseTips(band);
    const pairs = tips
      .flatMap((from) =>
        tips.filter(({ lane }) => lane.id === from.lane.far?.id && lane.id > from.lane.id).map((to) => ({ from, to })),
      )
      .sort((one, other) => distance(one.from, one.to) - distance(other.from, other.to));
    const edges = [
      { left: -Infinity, right: -OVERHANG, top: -Infinity, bottom: Infinity },
      { left: this.style.room + OVERHANG, right: Infinity, top: -Infinity, bottom: Infinity },
    ];
    for (const { from, to } of pairs) {
      const taken = [...coverOfBand(band), ...edges];
      const link =
        directLink(from, to, taken) ??
        (this.style.joins === 'neighbours' ? undefined : roundaboutLink(from, to, taken));
      if (link) band.links.push(link);
    }
  }
}

/** Where a branch turns away from its row: the x of its upright part, and whether that runs down or up. */
interface Turning {
  junction: Cell;
  tip: Tip;
  upright: number;
  down: Way;
}

/** How far some boxes must move down or up to lie beyond all others that share their width. */
function shiftToClear(moving: readonly Box[], taken: readonly Box[], down: Way): number {
  let shift = -Infinity;
  for (const box of moving) {
    for (const other of taken) {
      if (box.left >= other.right + BAND_GAP || other.left >= box.right + BAND_GAP) continue;
      shift = Math.max(shift, BAND_GAP + (down > 0 ? other.bottom - box.top : box.bottom - other.top));
    }
  }
  return shift;
}

/** The height between a band and its branch for the lines that lead from the branch's far side back to the band. */
function roomForLoops(band: Band, branch: Band, { outward }: Lane): number {
  const waiting = new Set(looseTips(band).map(({ lane }) => lane.id));
  const back = looseTips(branch).filter(({ lane }) => lane.outward === outward && waiting.has(lane.far?.id ?? ''));
  return sum(back.map(({ lane }) => lane.arms.length * ROW));
}
