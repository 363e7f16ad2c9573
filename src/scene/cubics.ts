// A curve as the cubics that SVG and TikZ can draw.
import { approximate } from '../geometry/approximate.js';
import { pointOnPiece } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import type { Polygon } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import type { View } from './view.js';

/** In pixels, at the samples; it leaves the curve between them well within a quarter of a pixel. */
const TOLERANCE = 0.06;
/** The search for cubics that follow a curve starts from no more than about so many. */
const MOST_FIRST_CUBICS = 3000;

/** The cubics of each piece that has been drawn in a view. Two layers may draw the same pieces. */
const cubicsIn = memoize((_: View) =>
  memoize(({ pieces }: Curve) => Array<Polygon[] | undefined>(pieces.length)),
);

function approximated(curve: Curve, piece: number, view: View): Polygon[] {
  const { pieces } = curve;
  return (cubicsIn(view)(curve)[piece] ??= approximate(
    (u) => view.toPixel(pointOnPiece(curve, piece, u)),
    Math.ceil(Math.min(pieces[piece].length / 3, MOST_FIRST_CUBICS / pieces.length)),
    TOLERANCE,
  ));
}

/** Some of a curve's pieces, in pixels. Polynomials of degree 3 or less stay as they are. */
export function cubicsOf(curve: Curve, indices: number[], view: View): Polygon[] {
  const cubics: Polygon[] = [];
  for (const index of indices) {
    const points = curve.pieces[index];
    if (points.length <= 4 && !curve.evaluate) cubics.push(points.map(view.toPixel));
    else cubics.push(...approximated(curve, index, view));
  }
  return cubics;
}
