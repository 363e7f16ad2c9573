// A key light from the upper left, a weaker one from the right that keeps the shadows open, and a soft highlight.
// They turn with the viewer, and light both sides of a face.
import { add, clamp, combine, dot, unit } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { TINTS } from '../../scene/scene.js';

/** To the right, upwards and towards the viewer. */
const KEY = unit([-0.45, 0.65, 0.62]);
const FILL = unit([0.8, -0.1, 0.6]);
const HALFWAY = unit(add(KEY, [0, 0, 1]));

/** What each adds to a tint at the most. */
const STRENGTH = { key: 66, fill: 17, highlight: 40 };
const SHININESS = 24;
/** Tints are so far apart, which is too little to see and halves the paths. */
export const TINT_STEP = 2;

/** The tint of a face with a normal, as seen along some axes. */
export function lightFor(axes: Polygon): (normal: Point) => number {
  const [key, fill, halfway] = [KEY, FILL, HALFWAY].map((direction) => combine(direction, axes));
  return (normal) => {
    const side = dot(normal, axes[2]) < 0 ? -1 : 1;
    // The key light reaches a little round the form, so that its shadow has no hard edge.
    const lit = Math.max((side * dot(normal, key) + 0.3) / 1.3, 0);
    const filled = Math.max(side * dot(normal, fill), 0);
    const shine = Math.max(side * dot(normal, halfway), 0) ** SHININESS;
    const tint = TINTS.darkest + STRENGTH.key * lit + STRENGTH.fill * filled + STRENGTH.highlight * shine;
    return clamp(TINT_STEP * Math.round(tint / TINT_STEP), TINTS.darkest, TINTS.lightest);
  };
}
