/**
 * Places things along one axis, each as close to zero as its constraints allow. Each thing stays on its own side of zero.
 * Constraints are applied in the order they are given, and one that contradicts earlier ones is passed over.
 */
export class Spacing {
  private distances = new Map<number, number>();
  private readonly pushes = new Map<number, { outer: number; gap: number }[]>();

  constructor(private readonly side: (thing: number) => 1 | -1) {}

  position(thing: number): number {
    return this.side(thing) * this.distance(thing);
  }

  /** Asks that `right` be at least `gap` to the right of `left`. A negative gap limits how far to the left it is. */
  apart(left: number, right: number, gap: number): void {
    if (this.side(left) === this.side(right)) {
      if (this.side(left) > 0) this.push(left, right, gap);
      else this.push(right, left, gap);
    } else if (this.side(left) < 0) {
      this.raise(left, gap / 2);
      this.raise(right, gap / 2);
    }
  }

  private distance(thing: number): number {
    return this.distances.get(thing) ?? 0;
  }

  private push(inner: number, outer: number, gap: number): void {
    const before = new Map(this.distances);
    if (this.raise(outer, this.distance(inner) + gap, inner)) {
      this.pushes.set(inner, [...(this.pushes.get(inner) ?? []), { outer, gap }]);
    } else {
      this.distances = before;
    }
  }

  /** Moves a thing outward with all that it pushes. It fails if the push comes round to the thing that began it. */
  private raise(thing: number, least: number, origin?: number): boolean {
    const waiting = [{ thing, least }];
    for (const next of waiting) {
      if (next.least <= this.distance(next.thing) + 1e-6) continue;
      if (next.thing === origin) return false;
      this.distances.set(next.thing, next.least);
      for (const { outer, gap } of this.pushes.get(next.thing) ?? []) {
        waiting.push({ thing: outer, least: next.least + gap });
      }
    }
    return true;
  }
}
