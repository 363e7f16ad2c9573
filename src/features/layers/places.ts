import { pointAt } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { CROWD } from '../../plot/layers/common/pens.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';

/** Marks places of a curve with dots in rings, which tell them from its points. */
export function paintPlaces(sketch: Sketch, curve: Curve, parameters: number[], ink: Ink): void {
  const points = parameters.map((t) => pointAt(curve, t));
  if (points.length <= CROWD) sketch.draw('dots', [points], { ink, width: 15, fill: 0.3 });
  sketch.dots(points, ink, points.length > CROWD ? 4 : 8);
}
