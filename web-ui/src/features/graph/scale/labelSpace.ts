/** By its centre. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const CELL = 2;

/** Keeps labels apart: a label gets its rectangle only if no earlier one overlaps it. */
export class LabelSpace {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.ceil(width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(height / CELL) + 1));
  }

  /** Takes all the boxes, or none. */
  claim(...boxes: Box[]): boolean {
    const free = boxes.every((box) => this.holds(box) && this.everyCell(box, (cell) => this.taken[cell] === 0));
    if (free) boxes.forEach((box) => this.everyCell(box, (cell) => Boolean((this.taken[cell] = 1))));
    return free;
  }

  private holds({ x, y, width, height }: Box): boolean {
    return x >= width / 2 && x <= this.width - width / 2 && y >= height / 2 && y <= this.height - height / 2;
  }

  private everyCell({ x, y, width, height }: Box, test: (cell: number) => boolean): boolean {
    for (let row = Math.floor((y - height / 2) / CELL); row * CELL < y + height / 2; row++) {
      for (let column = Math.floor((x - width / 2) / CELL); column * CELL < x + width / 2; column++) {
        if (!test(row * this.columns + column)) return false;
      }
    }
    return true;
  }
}
