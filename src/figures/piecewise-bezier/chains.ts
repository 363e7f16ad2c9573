// How the points of joined Bézier pieces belong to them: by one degree, by a list of degrees, or by a path.
import { isPolygon } from '../../attributes/typed-values.js';
import { quadraticsOf } from '../../geometry/elliptic-arc.js';
import { last, sum, times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_PATH_POINTS } from '../../limits.js';
import { memoizeRecent } from '../../memoize.js';
import * as inputErrors from '../../messages/input-errors.js';
import { InputError } from '../../notation/input-error.js';
import { readPath } from '../../notation/path-data/subpaths.js';
import { unwrapped } from '../../notation/path-data/unwrap.js';
import { toSource } from '../../notation/source.js';

/** Pieces that follow on from each other. Each lists its points by their indices. */
export interface Subchain {
  pieces: number[][];
  closed: boolean;
}

interface PathLayout {
  points: Polygon;
  /** Only if it has an arc. */
  weights?: number[];
  chains: Subchain[];
}

/** The points from `start` on, with each shared joint listed once. */
export function chainOf(degrees: number[], closed: boolean, start = 0): Subchain {
  const count = sum(degrees) + Number(!closed);
  let reached = 0;
  const pieces = degrees.map((degree) => {
    const from = (reached += degree) - degree;
    return times(degree + 1, (i) => start + ((from + i) % count));
  });
  return { pieces, closed };
}

function layOut(text: string): PathLayout {
  const source = toSource(text, 'points');
  const subpaths = readPath(unwrapped(source) ?? source);
  if (!subpaths.length) throw new InputError(inputErrors.emptyPath(text.trim()));
  const points: Polygon = [];
  const weights: number[] = [];
  const chains = subpaths.map(({ segments, closed }) => {
    const start = points.length;
    const parts = segments.flatMap(({ points: own, arc }) => {
      const { pieces, weight } = arc ? quadraticsOf(own[0], own[1], arc) : { pieces: [own], weight: 1 };
      return pieces.map((piece) => ({ piece, weight }));
    });
    for (const { piece, weight } of parts) {
      points.push(...piece.slice(0, -1));
      weights.push(...piece.slice(0, -1).map((_, i) => (i ? weight : 1)));
    }
    if (!closed) {
      points.push(last(last(parts).piece));
      weights.push(1);
    }
    return chainOf(
      parts.map(({ piece }) => piece.length - 1),
      closed,
      start,
    );
  });
  if (points.length > MAX_PATH_POINTS) throw new InputError(inputErrors.tooManySegments);
  if (!isPolygon(points, MAX_PATH_POINTS)) throw new InputError(inputErrors.numberTooLarge(text.trim()));
  return { points, chains, weights: weights.some((weight) => weight !== 1) ? weights : undefined };
}

/**
 * A drag builds a shape in every frame, and a page has few paths.
 * @throws {InputError}
 */
export const layoutOfPath = memoizeRecent(16, layOut);

/** The piece that ends at each joint and the one that starts there. The seam of a closed chain comes after its other joints. */
export function jointsOf(chains: Subchain[]): [number, number][] {
  let first = 0;
  return chains.flatMap(({ pieces: { length }, closed }) => {
    const start = (first += length) - length;
    return times(length - Number(!closed), (i): [number, number] => [start + i, start + ((i + 1) % length)]);
  });
}
