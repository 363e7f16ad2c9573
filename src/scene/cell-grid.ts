/** The side of a cell, in pixels. */
export const CELL = 3;
/** Cells to a word. */
const BITS = 32;

export const cellOf = (pixel: number): number => Math.floor(pixel / CELL);

const wordOf = (column: number): number => Math.floor(column / BITS);

/** The bits of one word that stand for the columns from `left` to `right`. */
function maskOf(word: number, left: number, right: number): number {
  const fromLeft = left > word * BITS ? -1 << (left % BITS) : -1;
  const upToRight = right < (word + 1) * BITS ? -1 >>> (BITS - 1 - (right % BITS)) : -1;
  return fromLeft & upToRight;
}

/** The words of a grid that are not empty. */
export interface CellList {
  indices: number[];
  words: number[];
}

/** A bit for each cell of a picture, so that a row of a box is set or tested in one step. Boxes must be inside it. */
export class CellGrid {
  readonly #wordsInRow: number;
  readonly #words: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.#wordsInRow = Math.ceil(columns / BITS);
    this.#words = new Int32Array(this.#wordsInRow * rows);
  }

  clear(): void {
    this.#words.fill(0);
  }

  toList(): CellList {
    const list: CellList = { indices: [], words: [] };
    for (let index = 0; index < this.#words.length; index++) {
      if (!this.#words[index]) continue;
      list.indices.push(index);
      list.words.push(this.#words[index]);
    }
    return list;
  }

  /** Sets those of a grid of the same size. */
  setAll({ indices, words }: CellList): void {
    for (let i = 0; i < indices.length; i++) this.#words[indices[i]] |= words[i];
  }

  /** A cell that is outside is passed over. */
  set(column: number, row: number): void {
    if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
      this.#words[row * this.#wordsInRow + wordOf(column)] |= 1 << (column % BITS);
  }

  setBox(left: number, top: number, right: number, bottom: number): void {
    for (let word = wordOf(left); word <= wordOf(right); word++) {
      const mask = maskOf(word, left, right);
      for (let row = top; row <= bottom; row++) this.#words[row * this.#wordsInRow + word] |= mask;
    }
  }

  hasAnyIn(left: number, top: number, right: number, bottom: number): boolean {
    for (let word = wordOf(left); word <= wordOf(right); word++) {
      const mask = maskOf(word, left, right);
      for (let row = top; row <= bottom; row++)
        if (this.#words[row * this.#wordsInRow + word] & mask) return true;
    }
    return false;
  }
}
