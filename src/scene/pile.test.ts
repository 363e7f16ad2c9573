import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { forAll } from '../../test/numbers.js';
import { gridOf } from '../geometry/patch.js';
import { quadsOf } from '../shapes/faces.js';
import { turnsOf } from './pile.js';

const SIZE = { width: 100, height: 100 };
const LOOKS = 5;
const pixel = fc.tuple(fc.integer({ min: -20, max: 120 }), fc.integer({ min: -20, max: 120 }));

function isWellInside([x, y], corners) {
  const heights = corners.map(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % 3];
    return ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay);
  });
  return heights.every((height) => height > 0.1) || heights.every((height) => height < -0.1);
}

describe('turnsOf', () => {
  it('paints the faces over any place in their order, each in its own look', () => {
    const face = fc.tuple(fc.tuple(pixel, pixel, pixel), fc.nat(LOOKS - 1));
    forAll(
      fc.array(face, { maxLength: 30 }),
      fc.array(pixel, { minLength: 50, maxLength: 50 }),
      (given, places) => {
        const [faces, looks] = [0, 1].map((k) => given.map((one) => one[k]));
        const turns = turnsOf(faces, looks, LOOKS, SIZE);
        expect(turns.map((turn) => turn % LOOKS)).to.deep.equal(looks);
        for (const place of places) {
          const over = turns.filter((_, i) => isWellInside(place, faces[i]));
          over.slice(1).forEach((turn, i) => expect(turn).to.be.above(over[i]));
        }
      },
    );
  });

  it('gives one turn to faces that only share their sides', () => {
    const faces = quadsOf(gridOf({ rows: [[[0, 0], [90, 10]], [[5, 80], [100, 100]]] }, 12)); // prettier-ignore
    const looks = faces.map(() => 2);
    expect(turnsOf(faces, looks, LOOKS, SIZE)).to.deep.equal(looks);
  });
});
