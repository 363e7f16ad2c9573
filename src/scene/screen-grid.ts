import { clamp } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import type { Size } from './scene.js';

const NONE: number[] = [];
/** For each polygon. A model covers only a part of the screen. */
const MOST_SQUARES = 6;

/**
 * Polygons in pixels, listed by the squares of the screen that their boxes reach, so that a search looks at few.
 * They are known by the order in which they came. What is outside the screen counts to the squares at its edge.
 */
export class ScreenGrid {
  readonly #side: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #squares: (number[] | undefined)[];
  /** Left, top, right and bottom of each in turn. */
  readonly #boxes: Float64Array;
  /** For each, the last one that has met it. */
  readonly #metBy: Int32Array;
  #count = 0;

  /** It is sized for the `polygons` to come: a square is about half as wide as one of them. */
  constructor({ width, height }: Size, polygons: Polygon[]) {
    const total = polygons.length;
    const sides = polygons.reduce(
      (sum, corners) =>
        sum + Math.abs(corners[0][0] - corners[1][0]) + Math.abs(corners[0][1] - corners[1][1]),
      0,
    );
    this.#side = clamp(
      sides / total / 2 || 0,
      Math.sqrt((width * height) / (MOST_SQUARES * (total + 1))),
      width + height,
    );
    this.#columns = Math.ceil(width / this.#side);
    this.#rows = Math.ceil(height / this.#side);
    this.#squares = new Array<undefined>(this.#columns * this.#rows);
    this.#boxes = new Float64Array(4 * total);
    this.#metBy = new Int32Array(total);
  }

  /** Those that may be at a pixel. */
  at(x: number, y: number): number[] {
    return this.#squares[this.#rowOf(y) * this.#columns + this.#columnOf(x)] ?? NONE;
  }

  /** `meet` is called once for each earlier polygon whose box overlaps this one's. */
  add(corners: Polygon, meet?: (earlier: number) => void): void {
    const index = this.#count++;
    const boxes = this.#boxes;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (const corner of corners) {
      left = Math.min(left, corner[0]);
      right = Math.max(right, corner[0]);
      top = Math.min(top, corner[1]);
      bottom = Math.max(bottom, corner[1]);
    }
    boxes[4 * index] = left;
    boxes[4 * index + 1] = top;
    boxes[4 * index + 2] = right;
    boxes[4 * index + 3] = bottom;
    const firstColumn = this.#columnOf(left);
    const lastColumn = this.#columnOf(right);
    const lastRow = this.#rowOf(bottom);
    for (let row = this.#rowOf(top); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const square = (this.#squares[row * this.#columns + column] ??= []);
        // The latest first: they are the likeliest to matter.
        for (let i = meet ? square.length - 1 : -1; i >= 0; i--) {
          const other = square[i];
          const at = 4 * other;
          const isApart =
            boxes[at] >= right || boxes[at + 1] >= bottom || boxes[at + 2] <= left || boxes[at + 3] <= top;
          if (isApart || this.#metBy[other] === index) continue;
          this.#metBy[other] = index;
          meet!(other);
        }
        square.push(index);
      }
    }
  }

  #columnOf(x: number): number {
    return clamp(Math.floor(x / this.#side), 0, this.#columns - 1);
  }

  #rowOf(y: number): number {
    return clamp(Math.floor(y / this.#side), 0, this.#rows - 1);
  }
}
