import type { Point } from '../geometry/vector.js';
import { boxOf } from '../geometry/box.js';
import { CellGrid, cellOf } from './cell-grid.js';
import type { CellList } from './cell-grid.js';
import { markBox, markPath } from './ink.js';
import type { LabelBox } from './label-spots.js';
import type { Path, Size } from './scene.js';

/** Which parts of a picture are drawn on, in a coarse grid, so that testing a box costs the same in any figure. */
export class Occupancy {
  /** The points that ask for a label. */
  anchors: readonly Point[] = [];
  readonly #ink: CellGrid;
  readonly #labels: CellGrid;
  /** The boxes that no label may enter, even one that lies on lines. */
  readonly #covers: CellGrid;
  /** The paths of the last picture, and the cells of those that have stayed. One that moves is never listed. */
  #paths: Path[] = [];
  readonly #cellsOf = new WeakMap<Path, CellList>();

  /** With all paths in it but the faint ones. */
  constructor({ width, height }: Size, paths: Path[]) {
    const grid = () => new CellGrid(cellOf(width), cellOf(height));
    this.#ink = grid();
    this.#labels = grid();
    this.#covers = grid();
    this.refill(paths);
  }

  /** Starts anew, for the next picture of the same size. */
  refill(paths: Path[]): void {
    this.#ink.clear();
    this.#covers.clear();
    paths.forEach((path, i) => {
      if (path.faint) return;
      if (path.covers) this.#addCover(path);
      else if (path === this.#paths[i] || this.#cellsOf.has(path)) this.#ink.setAll(this.#listOf(path));
      else markPath(this.#ink, path);
    });
    this.#paths = paths;
    this.clearLabels();
  }

  addLabel(box: LabelBox): void {
    markBox(this.#labels, box[0], box[1], box[2], box[3]);
  }

  clearLabels(): void {
    this.#labels.clear();
  }

  /** Whether the box is inside the picture and nothing is drawn in it. */
  isFree(box: LabelBox): boolean {
    return this.#lacks(box, this.#ink);
  }

  isFreeOfLabels(box: LabelBox): boolean {
    return this.#lacks(box, this.#covers);
  }

  /** How many cells are drawn on in a box that is inside the picture. */
  inkIn([x, y, halfWidth, halfHeight]: LabelBox): number {
    let count = 0;
    for (let row = cellOf(y - halfHeight); row <= cellOf(y + halfHeight); row++) {
      for (let column = cellOf(x - halfWidth); column <= cellOf(x + halfWidth); column++)
        count += Number(this.#ink.hasAnyIn(column, row, column, row));
    }
    return count;
  }

  /** Whether the box is inside the picture, and has neither a label nor a cell of `others` in it. */
  #lacks(box: LabelBox, others: CellGrid): boolean {
    const left = cellOf(box[0] - box[2]);
    const right = cellOf(box[0] + box[2]);
    const top = cellOf(box[1] - box[3]);
    const bottom = cellOf(box[1] + box[3]);
    if (!(left >= 0 && top >= 0 && right < others.columns && bottom < others.rows)) return false;
    return !others.hasAnyIn(left, top, right, bottom) && !this.#labels.hasAnyIn(left, top, right, bottom);
  }

  /** The grid of the labels is free for this while the paths are put in. */
  #listOf(path: Path): CellList {
    if (!this.#cellsOf.has(path)) {
      this.#labels.clear();
      markPath(this.#labels, path);
      this.#cellsOf.set(path, this.#labels.toList());
    }
    return this.#cellsOf.get(path)!;
  }

  #addCover({ runs }: Path): void {
    const [[left, top], [right, bottom]] = boxOf(runs.flat());
    for (const grid of [this.#ink, this.#covers])
      markBox(grid, (left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2);
  }
}
