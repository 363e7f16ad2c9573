import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../test/numbers.js';
import { CellGrid } from './cell-grid.js';

const [COLUMNS, ROWS] = [100, 4];
const range = (size) =>
  fc.tuple(fc.nat(size - 1), fc.nat(size - 1)).map((ends) => ends.sort((a, b) => a - b));
const box = fc
  .tuple(range(COLUMNS), range(ROWS))
  .map(([[left, right], [top, bottom]]) => [left, top, right, bottom]);
const overlap = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

describe('a grid of cells', () => {
  it('has a cell in a box just when that overlaps one that was set, and so has its copy', () => {
    seeded(1971, 1000)(fc.array(box, { maxLength: 3 }), box, (boxes, asked) => {
      const [grid, copy] = [new CellGrid(COLUMNS, ROWS), new CellGrid(COLUMNS, ROWS)];
      for (const one of boxes) grid.setBox(...one);
      copy.setAll(grid.toList());
      const expected = boxes.some((one) => overlap(one, asked));
      expect([grid.hasAnyIn(...asked), copy.hasAnyIn(...asked)]).to.deep.equal([expected, expected]);
    });
  });

  it('passes over a cell that is outside', () => {
    const grid = new CellGrid(COLUMNS, ROWS);
    grid.set(-1, 1);
    grid.set(COLUMNS + 30, 1);
    grid.set(0, ROWS);
    expect(grid.hasAnyIn(0, 0, COLUMNS - 1, ROWS - 1)).to.equal(false);
    grid.set(31, 1);
    expect([grid.hasAnyIn(31, 1, 31, 1), grid.hasAnyIn(32, 0, 99, 3)]).to.deep.equal([true, false]);
  });
});
