import { cutCorners } from './bezier.js';
import { project } from './rational.js';
import { last } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** A de Casteljau or de Boor triangle. */
export interface Construction {
  levels: Polygon[];
  /** How far along its leg point `i` of `level` lies. */
  ratio: (level: number, i: number) => number;
  /** The subscript of point `i` of `level`. */
  index: (level: number, i: number) => number;
}

/** A point of weight zero is infinitely far away. With this in its place, it is out of sight in the same direction. */
const TINY_WEIGHT = 1e-9;

const weightOf = (point: Point): number => last(point) || TINY_WEIGHT;

/**
 * The triangle over `points`. Its levels and ratios are those in the plane.
 * @param places Where the points are, if they are homogeneous.
 */
export function construct(
  points: Polygon,
  places: Polygon | undefined,
  ratio: Construction['ratio'],
  index: Construction['index'] = (_, i) => i,
): Construction {
  const levels = cutCorners(points, ratio);
  if (!places) return { levels, ratio, index };
  // What is made only of points without weight has no place of its own.
  const unweighted = points.every(last) ? undefined : cutCorners(places, ratio);
  const placeOf = (point: Point, level: number, i: number) =>
    unweighted && !point.some(Boolean) ? unweighted[level][i] : project(point.with(-1, weightOf(point)));
  return {
    levels: levels.map((row, level) => row.map((point, i) => placeOf(point, level, i))),
    ratio: (level, i) => (ratio(level, i) * last(levels[level - 1][i + 1])) / weightOf(levels[level][i]),
    index,
  };
}
