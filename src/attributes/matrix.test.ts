import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { dragPoint, figure, pointsOf } from '../../test/figures.js';
import { coordinate, forAll } from '../../test/numbers.js';
import { write } from '../model/store/write.js';

const side = fc.constantFrom(2, 3);
const matrix = fc.tuple(side, fc.integer({ min: 2, max: 5 })).chain(([rows, columns]) =>
  fc.array(fc.array(coordinate, { minLength: columns, maxLength: columns }), {
    minLength: rows,
    maxLength: rows,
  }),
);
const columnsOf = (rows) => rows[0].map((_, k) => rows.map((row) => row[k])).join(' ');

describe('points-in="columns"', () => {
  it('turns nested lists as it turns their text, whichever is set first', () => {
    forAll(matrix, fc.boolean(), fc.boolean(), (rows, asText, layoutFirst) => {
      const changes = [{ points: asText ? JSON.stringify(rows) : rows }, { pointsIn: 'columns' }];
      const curve = figure('bezier-curve');
      for (const change of layoutFirst ? changes.reverse() : changes) write(curve, 'script', change);
      expect(pointsOf(curve)).to.equal(columnsOf(rows));
    });
  });

  it("leaves the figure's own points alone when a script gives them back", () => {
    for (const points of ['[0 1 2; 0 4 5]', '[0 9; 1 4]', '[0 1 2; 7 4 5; 9 0 3]', '[0 1 2 3; 0 4 5 0]']) {
      const curve = figure('bezier-curve', { points, pointsIn: 'columns' });
      dragPoint(
        curve,
        0,
        curve.points[0].map((x) => x + 0.7),
      );
      const rounded = curve.points.map((point) => point.map(Math.round));
      write(curve, 'script', { points: rounded });
      expect(curve.points).to.deep.equal(rounded);
    }
  });

  it('lets a script add to the points or take some away', () => {
    const curve = figure('bezier-curve', { points: '[0 1; 0 4]', pointsIn: 'columns' });
    const change = (how) => (write(curve, 'script', { points: how(curve.points) }), pointsOf(curve));
    expect(change((points) => [...points, [2, 5]])).to.equal('0,0 1,4 2,5');
    expect(change((points) => points.slice(1))).to.equal('1,4 2,5');
  });

  it('turns neither named coordinates nor what the reader has edited', () => {
    const named = figure('bezier-curve', {
      pointsIn: 'columns',
      points: [
        { x: 0, y: 1 },
        { x: 2, y: 3 },
      ],
    });
    const edited = figure('bezier-curve', {
      points: [
        [0, 0],
        [2, 3],
      ],
    });
    dragPoint(edited, 0, [0, 1]);
    write(edited, 'script', { pointsIn: 'columns' });
    expect([named, edited].map(pointsOf)).to.deep.equal(['0,1 2,3', '0,1 2,3']);
  });

  it('turns tangents too', () => {
    const values = {
      method: 'hermite',
      points: '0,0 1,1 2,0',
      tangents: [
        [1, 2, 3],
        [4, 5, 6],
      ],
      pointsIn: 'columns',
    };
    expect(figure('interpolating-spline', values).settings.tangents.join(' ')).to.equal('1,4 2,5 3,6');
  });
});
