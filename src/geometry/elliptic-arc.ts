// An arc of an ellipse as SVG gives it, by its ends: https://www.w3.org/TR/SVG2/implnote.html#ArcImplementationNotes
import { add, lerp, subtract, times } from './vector.js';
import type { Point, Polygon } from './vector.js';

export interface EllipticArc {
  /** Both are positive. Radii that are too small to reach from one end to the other grow until they do. */
  radii: number[];
  /** Of the ellipse's first axis, in degrees. */
  rotation: number;
  isLarge: boolean;
  /** Whether the angle grows along it. */
  sweeps: boolean;
}

const turned = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/** Rational quadratics of 90° or less that are exactly the arc. Each has this weight in its middle, and 1 at its ends. */
export function quadraticsOf(
  start: Point,
  end: Point,
  arc: EllipticArc,
): { pieces: Polygon[]; weight: number } {
  const rotation = (arc.rotation * Math.PI) / 180;
  // Turned and scaled, the ellipse is the unit circle, and the chord has its middle at the origin.
  const middle = lerp(start, end, 0.5);
  const half = turned(subtract(end, middle), -rotation).map((x, k) => x / arc.radii[k]);
  const measured = Math.hypot(...half);
  // Near a half turn, the angle would lose half its digits to the rounding of the ends.
  const rounding = 8 * Number.EPSILON * (1 + Math.hypot(...middle) / Math.min(...arc.radii));
  const length = measured < 1 && measured > 1 - Math.min(rounding, 1e-6) ? 1 : measured;
  const radii = arc.radii.map((radius) => radius * Math.max(length, 1));
  const toFigure = (vector: Point) =>
    turned(
      vector.map((x, k) => x * radii[k]),
      rotation,
    );

  const least = 2 * Math.asin(Math.min(length, 1));
  const sweep = (arc.sweeps ? 1 : -1) * (arc.isLarge ? 2 * Math.PI - least : least);
  const count = Math.max(Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-7), 1);
  const step = sweep / count;
  // The direction in which the arc sets off. Going along tangents needs no centre, which may be very far away.
  const heading = Math.atan2(half[1], half[0]) - sweep / 2;
  const leg = (i: number) => toFigure(turned([Math.abs(Math.tan(step / 2)), 0], heading + i * step));
  let from = start;
  const pieces = times(count, (i) => {
    const corner = add(from, leg(i));
    const piece = [from, corner, i === count - 1 ? end : add(corner, leg(i + 1))];
    from = piece[2];
    return piece;
  });
  return { pieces, weight: Math.cos(step / 2) };
}
