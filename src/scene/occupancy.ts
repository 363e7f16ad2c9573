import type { Point, Polygon } from '../geometry/vector.js';
import type { Shape, Size } from './scene.js';

const CELL = 3;
/** Bounds the work for a line that runs far outside the picture. */
const MAX_STEPS = 600;

/** Which parts of a picture are drawn on, in a coarse grid, so that testing a box costs the same in any figure. */
export class Occupancy {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;

  constructor({ width, height }: Size) {
    this.#columns = Math.floor(width / CELL);
    this.#rows = Math.floor(height / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
  }

  addShape({ form, runs, width }: Shape): void {
    for (const run of runs) {
      if (form === 'dots') for (const point of run) this.addBox(point, width * 0.4, width * 0.4);
      else if (form === 'beziers' && run.length > 2) this.#trace(run);
      else for (let i = 1; i < run.length; i++) this.#trace([run[i - 1], run[i - 1], run[i], run[i]]);
    }
  }

  addBox([x, y]: Point, halfWidth: number, halfHeight: number): void {
    for (let row = cell(y - halfHeight); row <= cell(y + halfHeight) && row >= 0 && row < this.#rows; row++) {
      const [left, right] = [
        Math.max(cell(x - halfWidth), 0),
        Math.min(cell(x + halfWidth) + 1, this.#columns),
      ];
      if (left < right) this.#cells.fill(1, row * this.#columns + left, row * this.#columns + right);
    }
  }

  /** Whether the box is inside the picture and nothing is drawn in it. */
  isFree([x, y]: Point, halfWidth: number, halfHeight: number): boolean {
    const [left, right] = [cell(x - halfWidth), cell(x + halfWidth)];
    const [top, bottom] = [cell(y - halfHeight), cell(y + halfHeight)];
    if (!(left >= 0 && top >= 0 && right < this.#columns && bottom < this.#rows)) return false;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++)
        if (this.#cells[row * this.#columns + column]) return false;
    }
    return true;
  }

  /** Marks a quadratic or cubic Bézier curve. A hot loop, so it works on numbers and allocates nothing. */
  #trace([a, b, c, d]: Polygon): void {
    const leg = (p: Point, q: Point) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]);
    const steps = Math.min(Math.ceil((leg(a, b) + leg(b, c) + leg(c, d ?? c)) / CELL) + 1, MAX_STEPS);
    const at = (t: number, s: number, k: number) =>
      d
        ? s * s * (s * a[k] + 3 * t * b[k]) + t * t * (3 * s * c[k] + t * d[k])
        : s * s * a[k] + 2 * s * t * b[k] + t * t * c[k];
    for (let i = 0; i <= steps; i++) {
      const column = cell(at(i / steps, 1 - i / steps, 0));
      const row = cell(at(i / steps, 1 - i / steps, 1));
      if (column >= 0 && column < this.#columns && row >= 0 && row < this.#rows) {
        this.#cells[row * this.#columns + column] = 1;
      }
    }
  }
}

const cell = (pixel: number): number => Math.floor(pixel / CELL);
