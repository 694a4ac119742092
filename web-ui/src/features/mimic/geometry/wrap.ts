import { type Cell, cellWidth, elasticWidth, partner } from './cell';
import { ABOVE, BELOW, item, type Xy } from './measures';

export interface Size {
  width: number;
  height: number;
}

/** A cell in its row. The origin is where its plan's own origin lies. */
export interface PlacedCell {
  cell: Cell;
  origin: Xy;
  stretch: number;
}

export interface Wrapped extends Size {
  rows: PlacedCell[][];
  /** Pixels for one drawing unit. */
  scale: number;
}

const MARGIN = { x: 30, y: 10 };
/** Between cells that share a row but no track. */
const BREAK = 70;
const ROW_GAP = 14;
const MOST_STRETCH = 8;
/** Below this, even an overview cannot be read, so the diagram runs off the bottom instead. */
const LEAST_SCALE = 0.45;
const SCROLLING_SCALE = 0.55;

/** Breaks the cells into rows, at the largest scale up to the given one at which they fit the window. */
export function wrap(cells: readonly Cell[], window: Size, largest: number): Wrapped {
  const widest = Math.max(...cells.map((cell) => cellWidth(cell))) + 2 * MARGIN.x;
  const room = (scale: number) => window.width / scale - 2 * MARGIN.x;
  const fits = (scale: number) => heightOf(filled(cells, room(scale))) <= window.height / scale;
  let scale = Math.min(largest, window.width / widest);
  if (fits(Math.min(scale, LEAST_SCALE))) {
    while (scale > LEAST_SCALE && !fits(scale)) scale = Math.max(LEAST_SCALE, scale - 0.01);
  } else {
    scale = Math.min(scale, SCROLLING_SCALE);
  }

  const rows = balanced(cells, room(scale));
  const spare = Math.max(0, window.height / scale - heightOf(rows)) / (rows.length + 1);
  let y = MARGIN.y + spare;
  const placed = rows.map((row) => {
    const { shifts, top, bottom } = levelled(row);
    const baseline = y - top;
    y += bottom - top + ROW_GAP + spare;
    return justified(
      row,
      room(scale),
      shifts.map((shift) => baseline + shift),
      rows.length === 1,
    );
  });
  return { rows: placed, scale, width: window.width / scale, height: y - ROW_GAP + MARGIN.y };
}

function gapBefore(row: readonly Cell[], index: number): number {
  const joined = index === 0 || item(row, index - 1).arms.ODD.some((arm) => partner(arm, row[index]));
  return joined ? 0 : BREAK;
}

function widthOf(row: readonly Cell[], stretch = 1): number {
  return row.reduce((sum, cell, index) => sum + gapBefore(row, index) + cellWidth(cell, stretch), 0);
}

function filled(cells: readonly Cell[], room: number): Cell[][] {
  const rows: Cell[][] = [];
  for (const cell of cells) {
    const last = rows.at(-1);
    if (last && widthOf([...last, cell]) <= room) last.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

/** As many rows as filling gives, and no taller, but as even as they can be. */
function balanced(cells: readonly Cell[], room: number): Cell[][] {
  const full = filled(cells, room);
  for (let narrower = widthOf(cells) / full.length; narrower < room; narrower += 20) {
    const rows = filled(cells, narrower);
    if (rows.length === full.length && heightOf(rows) <= heightOf(full) + 1) return rows;
  }
  return full;
}

/** Shifts each cell up or down so that the line runs straight on from its left-hand neighbour. */
function levelled(row: readonly Cell[]) {
  const shifts: number[] = [];
  row.forEach((cell, index) => {
    const steps = (row[index - 1]?.arms.ODD ?? []).flatMap((arm) => {
      const next = partner(arm, cell);
      return next ? [item(shifts, -1) + arm.y - next.y] : [];
    });
    shifts.push(steps[0] ?? 0);
  });
  return {
    shifts,
    top: Math.min(...row.map(({ box }, index) => box.top + item(shifts, index))) - ABOVE,
    bottom: Math.max(...row.map(({ box }, index) => box.bottom + item(shifts, index))) + BELOW,
  };
}

function heightOf(rows: readonly Cell[][]): number {
  return rows.map(levelled).reduce((sum, { top, bottom }) => sum + bottom - top + ROW_GAP, 2 * MARGIN.y - ROW_GAP);
}

function justified(row: readonly Cell[], room: number, ys: readonly number[], centred: boolean): PlacedCell[] {
  const elastic = row.reduce((sum, { arms }) => sum + elasticWidth(arms.EVEN) + elasticWidth(arms.ODD), 0);
  const stretch = Math.min(MOST_STRETCH, 1 + (room - widthOf(row)) / Math.max(1, elastic));
  let x = MARGIN.x + (centred ? (room - widthOf(row, stretch)) / 2 : 0);
  return row.map((cell, index) => {
    x += gapBefore(row, index) + cellWidth(cell, stretch);
    const beyondBox = cellWidth({ ...cell, arms: { ODD: cell.arms.ODD, EVEN: [] } }, stretch);
    return { cell, stretch, origin: { x: x - beyondBox - cell.box.left, y: item(ys, index) } };
  });
}
