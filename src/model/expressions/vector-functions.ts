// The functions of points that ask no figure.
import { add, cross, distance, dot, lerp, norm, scale, subtract } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { signature } from './signature.js';
import type { Signature, Value } from './signature.js';

export interface VectorFunction extends Signature {
  apply(...values: never[]): Value;
}

/** Lines whose angle has a smaller sine are parallel, and lines in space that pass within this share of their size meet. */
const PARALLEL = 1e-12;
const NEAR = 1e-9;

const inSpace = ([x, y, z = 0]: Point): Point => [x, y, z];
const normalTo = (v: Point, w: Point): Point => cross(inSpace(v), inSpace(w));

function angle(v: Point, w: Point): number {
  const normal = normalTo(v, w);
  return norm(v) && norm(w) ? Math.atan2(v.length > 2 ? norm(normal) : normal[2] + 0, dot(v, w)) : NaN;
}

function foot(point: Point, a: Point, b: Point): Point {
  const along = subtract(b, a);
  return add(a, along, dot(subtract(point, a), along) / dot(along, along));
}

function meet(a: Point, b: Point, c: Point, d: Point): Point {
  const [first, second, between] = [subtract(b, a), subtract(d, c), subtract(c, a)];
  const normal = normalTo(first, second);
  const size = norm(normal);
  const areSkew = Math.abs(dot(inSpace(between), normal)) > NEAR * size * (norm(between) + norm(first));
  const meets = size > PARALLEL * norm(first) * norm(second) && !areSkew;
  return add(a, first, meets ? dot(normalTo(between, second), normal) / size ** 2 : NaN);
}

const [P, N] = ['point', 'number'] as const;

export const VECTOR_FUNCTIONS: Record<string, VectorFunction> = {
  lerp: { ...signature([P, P, N], P), apply: lerp },
  distance: { ...signature([P, P], N), apply: distance },
  norm: { ...signature([P], N), apply: norm },
  unit: { ...signature([P], P), apply: (v: Point) => scale(v, 1 / norm(v)) },
  dot: { ...signature([P, P], N), apply: dot },
  cross: {
    ...signature([P, P], (dimension) => (dimension > 2 ? P : N)),
    apply: (v: Point, w: Point) => (v.length > 2 ? cross(v, w) : normalTo(v, w)[2]),
  },
  angle: { ...signature([P, P], N), apply: angle },
  foot: { ...signature([P, P, P], P), apply: foot },
  meet: { ...signature([P, P, P, P], P), apply: meet },
};
