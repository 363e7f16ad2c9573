import { describe, it } from 'node:test';
import { expectClose } from '../../test/numbers.js';
import { makeCurve } from './curve.js';
import { boundsOf } from './features.js';
import { frameOnPiece } from './frame.js';
import { convexHull } from './hull.js';
import { lift } from './rational.js';

describe('measures of a curve', () => {
  it('bounds a parabola by its vertex', () => {
    // y = 6t − 5t², highest at t = 0.6.
    expectClose(
      boundsOf(
        makeCurve(
          [
            [
              [0, 0],
              [1, 3],
              [2, 1],
            ],
          ],
          [0, 1],
        ),
      ),
      [
        [0, 0],
        [2, 1.8],
      ],
    );
  });

  it('bends a circle of radius 2 by ½, towards its centre', () => {
    const arc = makeCurve(
      [
        lift(
          [
            [2, 0],
            [2, 2],
            [0, 2],
          ],
          [1, Math.SQRT1_2, 1],
        ),
      ],
      [0, 1],
      true,
    );
    const { tangent, normal, bend } = frameOnPiece(arc, 0, 0.5);
    const r = Math.SQRT1_2;
    expectClose(
      [tangent, normal, bend],
      [
        [-r, r],
        [-r, -r],
        [-r / 2, -r / 2],
      ],
    );
  });

  it('leaves inner and collinear points out of a hull', () => {
    expectClose(
      convexHull([
        [1, 1],
        [2, 2],
        [0, 0],
        [2, 0],
        [1, 0],
        [0, 2],
        [0, 0],
      ]),
      [
        [0, 0],
        [2, 0],
        [2, 2],
        [0, 2],
      ],
    );
  });
});
