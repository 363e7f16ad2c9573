// A curve in another form, as the settings of an overlay.
import type { Values } from '../../attributes/attribute.js';
import { spliced } from '../../attributes/lists.js';
import { elevate } from '../../geometry/bezier.js';
import { bezierBetween } from '../../geometry/blossom.js';
import { insertKnot, spansOf } from '../../geometry/bspline.js';
import { domainOf } from '../../geometry/curve.js';
import { lift, staysPositive, unlift } from '../../geometry/rational.js';
import { isFinitePoint, times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_BEZIER_DEGREE, MAX_SPLINE_DEGREE } from '../../limits.js';
import type { Arity } from '../../notation/expression/syntax.js';
import { InputError } from '../../notation/input-error.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape } from '../../shapes/shape.js';
import { NEEDS_SPLINE, needsOnePiece, notACount, notInDomain } from './errors.js';

interface Form {
  arity: Arity;
  /** The tags that can show it, the plainest first. */
  tags: string[];
  /**
   * Nothing where a point would be infinitely far away.
   * @throws {InputError}
   */
  of(shape: CurveShape, ...values: number[]): Values | undefined;
}

const BEZIER_TAGS = [
  'bezier-curve',
  'decasteljau-steps',
  'bezier-subdivision',
  'deboor-spline',
  'piecewise-bezier',
];

function countOf(form: string, value: number, most: number): number {
  const count = Math.round(value);
  if (Math.abs(value - count) > 1e-9 || count < 0 || count > most)
    throw new InputError(notACount(form, value, most));
  return count;
}

function onlyPiece(form: string, shape: CurveShape): Polygon {
  const { pieces, lifted } = shape.curve;
  if (pieces.length > 1 || !hasTruePieces(shape)) throw new InputError(needsOnePiece(form));
  return (lifted ?? pieces)[0];
}

function asSettings(lifted: Polygon, shape: CurveShape, others: Values): Values | undefined {
  const { points, weights } = unlift(lifted, shape.weights);
  return points.every(isFinitePoint) ? { points, weights, closed: false, ...others } : undefined;
}

function asBezier(lifted: Polygon, shape: CurveShape): Values | undefined {
  const hasPole = shape.weights && !staysPositive([lifted.map((point) => point.at(-1)!)]);
  return hasPole ? undefined : asSettings(lifted, shape, { degree: lifted.length - 1, knots: undefined });
}

export const FORMS: Record<string, Form> = {
  elevate: {
    arity: [1, 1],
    tags: BEZIER_TAGS,
    of(shape, rounds) {
      let points = onlyPiece('elevate', shape);
      for (let left = countOf('elevate', rounds, MAX_BEZIER_DEGREE + 1 - points.length); left > 0; left--)
        points = elevate(points);
      return asBezier(points, shape);
    },
  },

  part: {
    arity: [2, 2],
    tags: BEZIER_TAGS,
    of(shape, ...ends) {
      const [start, end] = domainOf(shape.curve);
      const [a, b] = ends.map((value) => (value - start) / (end - start));
      return asBezier(bezierBetween(onlyPiece('part', shape), a, b), shape);
    },
  },

  /** A knot goes in only until it is there as often as the degree. */
  insert: {
    arity: [1, 2],
    tags: ['deboor-spline'],
    of(shape, knot, wanted = 1) {
      if (shape.family !== 'b-spline') throw new InputError(NEEDS_SPLINE);
      const { degree, closed, curve } = shape;
      const domain = domainOf(curve);
      if (knot < domain[0] || knot > domain[1]) throw new InputError(notInDomain(knot, domain));
      const lifted = lift(shape.points, shape.weights);
      let { knots } = shape;
      let points = closed ? times(lifted.length + degree, (i) => lifted[i % lifted.length]) : lifted;
      const room = degree - knots.filter((other) => other === knot).length;
      for (let left = Math.min(countOf('insert', wanted, MAX_SPLINE_DEGREE), room); left > 0; left--) {
        const span = spansOf({ degree, knots }).findLast((k) => knots[k] <= knot)!;
        points = insertKnot({ degree, knots }, span, knot, points);
        knots = spliced(knots, span + 1, knot);
      }
      return asSettings(points, shape, { degree, knots });
    },
  },
};
