// Handles that set t.
import { pointAt } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { minimize } from '../geometry/search.js';
import { distance } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { message } from '../messages/message.js';
import type { Figure, Parameter } from '../model/figure.js';
import { fixed } from '../notation/format.js';
import type { View } from '../scene/view.js';
import type { Editor } from './editor.js';
import type { Handle } from './handles.js';
import { nudged, scaleOf, underPointer } from './parameter-values.js';
import type { Scale } from './parameter-values.js';

/** What a jump across the whole domain costs, in pixels. It keeps a handle on its branch where a curve crosses itself. */
const JUMP_COST = 6;

/** The values that the reader can give to a parameter. */
export const scaleOfParameter = (
  item: Figure,
  name: Parameter = 't',
  precision = item.settings.precision,
): Scale => scaleOf(item.domainOf(name), precision);

/** `tAt` gives the value that a pixel stands for, and by how much that changes from one pixel to the next. */
export function parameterHandle(
  editor: Editor,
  tAt: (pixel: Point) => [t: number, perPixel: number],
): Handle {
  const { item } = editor;
  const scale = scaleOfParameter(item);
  const { min, max, decimals } = scale;
  return {
    kind: 'parameter',
    name: message('pointOnCurve'),
    range: {
      now: item.t,
      min,
      max,
      text: fixed(item.t, decimals),
      set: (t) => editor.moveT(t),
    },
    ...(editor.enabled && {
      move(to) {
        const [t, perPixel] = tAt(to);
        editor.moveT(underPointer(t, scale, perPixel));
      },
      nudge: (direction, far) => editor.moveT(nudged(item.t, scale, direction, far)),
    }),
  };
}

/** A handle that slides along `curve`. */
export function curveHandle(editor: Editor, curve: Curve, view: View): Handle {
  const [min, max] = editor.item.domain;
  return parameterHandle(editor, (pixel) => {
    const from = editor.item.t;
    const cost = (point: Point, t: number) =>
      distance(view.toPixel(point), pixel) + (JUMP_COST * Math.abs(t - from)) / (max - min);
    const t = minimize(curve, cost);
    const step = (max - min) / 1000;
    const [before, after] = [t - step, t + step].map((near) => view.toPixel(pointAt(curve, near)));
    return [t, (2 * step) / distance(before, after)];
  });
}
