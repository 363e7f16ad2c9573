import type { Model } from '../../figures/figure.js';
import type { Shape } from '../../scene/scene.js';
import { inkInTurn } from '../../scene/scene.js';
import { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';

/** A glow on a point and on the stretch of curve that it influences, in the colour of its basis function. */
export function highlightOf({ points, curve, influences }: Model, view: View, index?: number): Shape[] {
  if (index === undefined || !points[index]) return [];
  const sketch = new Sketch(view);
  const ink = inkInTurn(index);
  if (curve)
    sketch.curve(curve, { ink, width: 11, opacity: 0.3 }, (piece) => influences?.(index, piece) ?? true);
  sketch.draw('lines', [[points[index], points[index]]], { ink, width: 28, opacity: 0.4 });
  return sketch.shapes;
}
