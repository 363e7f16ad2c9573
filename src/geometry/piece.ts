// One piece of a curve, prepared for measuring: near the origin, with its derivatives worked out once.
import { derivativesOnPiece, pointOnPiece } from './curve.js';
import type { Curve } from './curve.js';
import { derivative, determinant, largestOf, plus, product, valueOf } from './polynomial.js';
import type { Polynomial } from './polynomial.js';
import { sampledSignsOf, signsOf } from './roots.js';
import type { Stretch } from './roots.js';
import { dot, last, norm, subtract } from './vector.js';
import type { Point } from './vector.js';

/** All are in the piece's own `u`, from 0 to 1. */
export interface Piece {
  pointAt(u: number): Point;
  velocityAt(u: number): Point;
  speedAt(u: number): number;
  /** The signs of a coordinate's derivative. */
  readonly rising: Stretch[][];
  /** The signs of the curvature, in the plane. */
  readonly turning: Stretch[];
  /** The signs of the derivative of the distance from a point. */
  receding(point: Point): Stretch[];
}

/** How many times the rounding of a coordinate a result may be, and still be a zero. */
const NOISE = 8 * Number.EPSILON;
/** For each of its points, where a curve is known only by its values. */
const SAMPLES = 12;

class BezierPiece implements Piece {
  readonly #origin: Point;
  /** The numerators of the coordinates, less the origin; their denominator, if any; and the numerators of the velocity. */
  readonly #coordinates: Polynomial[];
  readonly #weights?: Polynomial;
  readonly #velocity: Polynomial[];
  readonly #size: number;
  /** The rounding error of a derivative. */
  readonly #noise: number;
  #rising?: Stretch[][];
  #turning?: Stretch[];

  constructor({ pieces, lifted }: Curve, index: number) {
    const points = pieces[index];
    const given = lifted?.[index].map(last);
    const largest = given && Math.max(...given);
    const weights = given?.some((w) => w !== largest) ? given.map((w) => w / largest!) : undefined;
    this.#origin = points[0];
    this.#weights = weights;
    this.#coordinates = points[0].map((x, k) =>
      points.map((point, i) =>
        weights?.[i] === 0 ? lifted![index][i][k] / largest! : (point[k] - x) * (weights?.[i] ?? 1),
      ),
    );
    this.#velocity = this.#coordinates.map((p) =>
      weights ? determinant(derivative(p), p, derivative(weights), weights) : derivative(p),
    );
    this.#size = Math.max(...this.#coordinates.map(largestOf));
    this.#noise = NOISE * points.length * (this.#size + norm(this.#origin));
  }

  pointAt(u: number): Point {
    const weight = this.#weights ? valueOf(this.#weights, u) : 1;
    const point = this.#origin.slice();
    for (let k = 0; k < point.length; k++) point[k] += valueOf(this.#coordinates[k], u) / weight;
    return point;
  }

  velocityAt(u: number): Point {
    const weight = this.#weights ? valueOf(this.#weights, u) ** 2 : 1;
    const velocity = this.#origin.slice();
    for (let k = 0; k < velocity.length; k++) velocity[k] = valueOf(this.#velocity[k], u) / weight;
    return velocity;
  }

  speedAt(u: number): number {
    let square = 0;
    for (const p of this.#velocity) square += valueOf(p, u) ** 2;
    return Math.sqrt(square) / (this.#weights ? valueOf(this.#weights, u) ** 2 : 1);
  }

  get rising(): Stretch[][] {
    return (this.#rising ??= this.#velocity.map((p) => signsOf(p, this.#noise * this.#leastWeight)));
  }

  /** A denominator's derivative drops out of the cross product of the velocity with its own derivative. */
  get turning(): Stretch[] {
    if (this.#turning) return this.#turning;
    const [x, y] = this.#velocity;
    const noise = 4 * this.#noise * this.#size * x.length ** 2 * this.#leastWeight ** 2;
    return (this.#turning = signsOf(determinant(x, y, derivative(x), derivative(y)), noise));
  }

  receding(point: Point): Stretch[] {
    const terms = this.#coordinates.map((p, k) => {
      const away = p.map((x, i) => x - (point[k] - this.#origin[k]) * (this.#weights?.[i] ?? 1));
      return product(away, this.#velocity[k]);
    });
    return signsOf(
      terms.reduce((a, b) => plus(a, b)),
      0,
    );
  }

  get #leastWeight(): number {
    return this.#weights ? Math.min(...this.#weights.filter((weight) => weight > 0)) : 1;
  }
}

/** A polynomial through many points, whose Bézier points are too large to say anything of it. */
function sampledPiece(curve: Curve): Piece {
  const count = SAMPLES * curve.pieces[0].length;
  const known = new Map<number, Point[]>();
  const jetAt = (u: number) => known.get(u) ?? derivativesOnPiece(curve, 0, u, 2, 1);
  const sampled = (f: (jet: Point[]) => number, noise: number) =>
    sampledSignsOf((u) => f(known.size > count ? jetAt(u) : known.set(u, jetAt(u)).get(u)!), count, noise);
  const [middle, velocity] = jetAt(0.5);
  const size = norm(middle) + norm(velocity);
  const velocityAt = (u: number) => derivativesOnPiece(curve, 0, u, 1, 1)[1];
  return {
    pointAt: (u) => pointOnPiece(curve, 0, u),
    velocityAt,
    speedAt: (u) => norm(velocityAt(u)),
    rising: middle.map((_, k) => sampled(([, v]) => v[k], 1e-9 * size)),
    turning: sampled(([, v, a]) => v[0] * a[1] - v[1] * a[0], 1e-8 * size ** 2),
    receding: (point) => sampled(([p, v]) => dot(subtract(p, point), v), 0),
  };
}

/** By their control points, which a spline keeps while others move. */
const prepared = new WeakMap<object, Piece>();

export function pieceOf(curve: Curve, index: number): Piece {
  const key = (curve.lifted ?? curve.pieces)[index];
  let piece = prepared.get(key);
  if (!piece)
    prepared.set(key, (piece = curve.differentiate ? sampledPiece(curve) : new BezierPiece(curve, index)));
  return piece;
}

/** The inner places of a piece at which any of the signs changes or ends, in order. */
export const cutsOf = (signs: Stretch[][]): number[] =>
  [
    ...new Set(
      signs
        .flatMap((stretches) => stretches.filter(({ sign }, i) => i && sign !== stretches[i - 1].sign))
        .map(({ u }) => u),
    ),
  ].sort((a, b) => a - b);
