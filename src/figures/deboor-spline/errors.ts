// What an author is told about this tag's attributes.
import { wrongCount } from '../../messages/errors.js';

export const knotsOfOtherDegree = (found: number, points: number, degree: number, fitting: number): string =>
  `${wrongCount(found, 'knot', points + degree + 1, points)} These knots fit degree="${fitting}".`;
export const knotsWithoutEnds = (all: number[], points: number, degree: number): string =>
  `${wrongCount(all.length - 2, 'knot', points + degree + 1, points)} If they are listed as in Rhino or Maya, repeat the first and the last${
    all.length > 60 ? '' : `: ${all.join(' ')}`
  }.`;
export const KNOTS_WHEN_CLOSED = 'a closed spline is uniform. Remove either knots or closed.';
export const LINEAR_OR_CUBIC =
  "they are read as those of degree 1, but may be a cubic's as Rhino or Maya lists them. Set degree to choose.";
