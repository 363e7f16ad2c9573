// Four ways to evaluate one Bézier curve. They differ in cost and in rounding, which is what a lesson compares.
import { bernstein, bezierPoint, powerForm } from './bezier.js';
import { add, combine, identity } from './vector.js';
import type { Point, Polygon } from './vector.js';

export type EvaluationMethod = 'bernstein' | 'decasteljau' | 'horner' | 'matrix';

export const evaluators: Record<EvaluationMethod, (points: Polygon) => (t: number) => Point> = {
  bernstein: (points) => (t) => combine(bernstein(points.length - 1, t), points),

  decasteljau: (points) => (t) => bezierPoint(points, t),

  horner(points) {
    const coefficients = powerForm(points);
    return (t) => coefficients.reduce((value, coefficient) => add(coefficient, value, t));
  },

  matrix(points) {
    const basisMatrix = powerForm(identity(points.length));
    return (t) => {
      const powers = points.map((_, i) => t ** (points.length - 1 - i));
      return combine(combine(powers, basisMatrix), points);
    };
  },
};
