// Linear least squares by Givens rotations, one equation at a time. It never squares the matrix, so it loses no more
// digits than the problem does, and it keeps only a band.
import { times } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** An unknown whose column has less than this share of the largest left to itself is not determined. */
const NEGLIGIBLE = 1e-13;

export class LeastSquares {
  /** Row i of the triangular factor from its diagonal on, and then its right side. */
  readonly #rows: Float64Array;
  readonly #incoming: Float64Array;

  /** For `count` unknown points, of which each equation has at most `band` in a row. */
  constructor(
    readonly count: number,
    readonly band: number,
    readonly dimension: number,
  ) {
    this.#incoming = new Float64Array(band + dimension);
    this.#rows = new Float64Array(count * (band + dimension));
  }

  /** That the unknowns from `first` on, times the `factors`, sum to `right`. It is quickest in the order of `first`. */
  add(first: number, factors: ArrayLike<number>, right: Point): void {
    const { band, count } = this;
    const [rows, row] = [this.#rows, this.#incoming.fill(0)];
    row.set(factors);
    row.set(right, band);
    for (let i = first, isLeft = true; i < count && isLeft; i++) {
      const at = i * row.length;
      const length = Math.sqrt(rows[at] * rows[at] + row[0] * row[0]);
      const [cos, sin] = length ? [rows[at] / length, row[0] / length] : [1, 0];
      for (let k = 0; k < row.length; k++) {
        const kept = rows[at + k];
        rows[at + k] = cos * kept + sin * row[k];
        row[k] = cos * row[k] - sin * kept;
      }
      isLeft = false;
      for (let k = 1; k <= band; k++) isLeft = !!(row[k - 1] = k < band ? row[k] : 0) || isLeft;
    }
  }

  /** The first unknown that the equations leave open, or -1. */
  get undetermined(): number {
    const diagonal = times(this.count, (i) => this.#rows[i * this.#incoming.length]);
    const largest = diagonal.reduce((a, b) => Math.max(a, b), 0);
    return diagonal.findIndex((value) => !(value > NEGLIGIBLE * largest));
  }

  solve(): Polygon {
    const { band, count } = this;
    const rows = this.#rows;
    const points: Polygon = new Array<Point>(count);
    for (let i = count - 1; i >= 0; i--) {
      const at = i * this.#incoming.length;
      points[i] = times(this.dimension, (axis) => {
        let rest = rows[at + band + axis];
        for (let k = 1; k < band && i + k < count; k++) rest -= rows[at + k] * points[i + k][axis];
        return rest / rows[at];
      });
    }
    return points;
  }
}
