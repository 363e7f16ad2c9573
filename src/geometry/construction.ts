import { cutCorners } from './bezier.js';
import { project } from './rational.js';
import { last } from './vector.js';
import type { Polygon } from './vector.js';

/** A de Casteljau or de Boor triangle. */
export interface Construction {
  levels: Polygon[];
  /** How far along its leg point `i` of `level` lies. */
  ratio: (level: number, i: number) => number;
  /** The subscript of point `i` of `level`. */
  index: (level: number, i: number) => number;
}

/** The triangle over `points`, which are homogeneous if `rational`; its levels and ratios are those in the plane. */
export function construct(
  points: Polygon,
  rational: boolean,
  ratio: Construction['ratio'],
  index: Construction['index'] = (_, i) => i,
): Construction {
  const levels = cutCorners(points, ratio);
  if (!rational) return { levels, ratio, index };
  return {
    levels: levels.map((level) => level.map(project)),
    ratio: (level, i) => (ratio(level, i) * last(levels[level - 1][i + 1])) / last(levels[level][i]),
    index,
  };
}
