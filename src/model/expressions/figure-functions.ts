// The functions that ask a figure. A parameter outside the domain is taken at its nearer end, except by `blossom`.
import { blossomAt } from '../../geometry/blossom.js';
import { derivativeAt, domainOf, locate, pointAt } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { curvatureAt, nearestOn } from '../../geometry/features.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { lengthAt } from '../../geometry/length.js';
import { clamp, cross, norm } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { MAX_BEZIER_DEGREE, MAX_DERIVATIVE_ORDER } from '../../limits.js';
import { knotsOf } from '../../shapes/points.js';
import type { CurveShape, SurfaceShape } from '../../shapes/shape.js';
import { signature } from './signature.js';
import type { Signature, Value } from './signature.js';

/** It gets finite arguments, and gives nothing where it has no value. */
export interface FigureFunction<Shape> extends Signature {
  apply(shape: Shape, ...values: never[]): Value | undefined;
}

const [P, N] = ['point', 'number'] as const;

const ofCurve = (
  gives: 'point' | 'number',
  at: (curve: Curve, s: number) => Value | undefined,
): FigureFunction<CurveShape> => ({
  ...signature([N], gives),
  apply: ({ curve }, s: number) => at(curve, s),
});

/** A curve that is a single place has no direction. */
const ofFrame = (pick: (tangent: Point, normal: Point) => Point) =>
  ofCurve(P, (curve, s) => {
    const { tangent, normal } = frameOnPiece(curve, ...locate(curve.breaks, s));
    return norm(tangent) ? pick(tangent, normal) : undefined;
  });

const weight = {
  ...signature([N], N),
  apply: ({ points, weights }: CurveShape | SurfaceShape, i: number) => points[i] && (weights?.[i] ?? 1),
};

export const CURVE_FUNCTIONS: Record<string, FigureFunction<CurveShape>> = {
  point: ofCurve(P, pointAt),
  derivative: {
    ...signature([N, N], P, 1),
    apply: ({ curve }, s: number, order: number = 1) =>
      Number.isInteger(order) && order >= 0 && order <= MAX_DERIVATIVE_ORDER
        ? derivativeAt(curve, s, order)
        : undefined,
  },
  tangent: ofFrame((tangent) => tangent),
  normal: ofFrame((_, normal) => normal),
  binormal: ofFrame(cross),
  speed: ofCurve(N, (curve, s) => norm(derivativeAt(curve, s, 1))),
  curvature: ofCurve(N, curvatureAt),
  length: ofCurve(N, lengthAt),
  nearest: { ...signature([P], N), apply: ({ curve }, point: Point) => nearestOn(curve, point) },
  blossom: {
    ...signature([N], P),
    arity: [1, MAX_BEZIER_DEGREE],
    apply: ({ curve }, ...values: number[]) => blossomAt(curve, values),
  },
  weight,
  knot: { ...signature([N], N), apply: (shape, i: number) => knotsOf(shape)?.[i] },
  basis: {
    ...signature([N, N], N),
    apply: ({ basisAt, curve }, i: number, s: number) => basisAt(clamp(s, ...domainOf(curve)))[i],
  },
};

export const SURFACE_FUNCTIONS: Partial<Record<string, FigureFunction<SurfaceShape>>> = {
  point: {
    ...signature([N, N], P),
    apply: ({ map }, u: number, v: number) => map?.pointAt(...map.within(u, v)),
  },
  normal: {
    ...signature([N, N], P),
    apply: ({ map }, u: number, v: number) => map?.normalAt(...map.within(u, v)),
  },
  weight,
  basis: {
    ...signature([N, N, N], N),
    apply: ({ map }, i: number, u: number, v: number) => map?.basisAt(...map.within(u, v))[i],
  },
};
