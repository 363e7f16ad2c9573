import { arcsOf, tangentAt } from './arcs.js';
import type { Curve } from './curve.js';
import { clamp, distance, dot, last, mix } from './vector.js';
import type { Point, Polygon } from './vector.js';

/** How many points an offset has, about, if its arcs leave a choice. */
const POINTS = 600;
/** Of more arcs than this, each gets one chord. */
const MANY_ARCS = 10_000;

/** The parallel curves at a distance to the left and to the right, as polylines. They break at a corner, a cusp and a jump. */
export function offsetsOf(curve: Curve, by: number): [left: Polygon[], right: Polygon[]] {
  const arcs = arcsOf(curve);
  const steps = clamp(Math.ceil(POINTS / arcs.length), arcs.length > MANY_ARCS ? 1 : 2, 16);
  const [left, right]: Polygon[][] = [[], []];
  let tangent: Point = [0, 0];
  arcs.forEach((arc, i) => {
    const isSmooth = dot(tangent, tangentAt(arc, 0)) > 0.9999;
    const goesOn = isSmooth && distance(arcs[i - 1].end, arc.start) < Math.abs(by) / 100;
    if (!goesOn) for (const lines of [left, right]) lines.push([]);
    for (let step = goesOn ? 1 : 0; step <= steps; step++) {
      tangent = tangentAt(arc, step / steps);
      const [x, y] = arc.piece.pointAt(mix(arc.from, arc.to, step / steps));
      last(left).push([x - by * tangent[1], y + by * tangent[0]]);
      last(right).push([x + by * tangent[1], y - by * tangent[0]]);
    }
  });
  return [left, right];
}
