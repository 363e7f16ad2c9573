// Handles that set t.
import type { Curve } from '../geometry/curve.js';
import { minimize } from '../geometry/search.js';
import { clamp, distance } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { message } from '../messages/message.js';
import { fixed } from '../notation/format.js';
import type { View } from '../scene/view.js';
import type { Editor } from './editor.js';
import type { Handle } from './handles.js';

/** What a jump across the whole domain costs, in pixels. It keeps a handle on its branch where a curve crosses itself. */
const JUMP_COST = 6;

/** What an arrow key makes of a value in a range: a hundredth of the range, or a tenth with Shift. */
export const nudged = (value: number, [min, max]: number[], [right, down]: Point, far: boolean): number =>
  clamp(+(value + ((right - down) * (max - min)) / (far ? 10 : 100)).toPrecision(13), min, max);

/** `tAt` gives the value that a pixel stands for. */
export function parameterHandle(editor: Editor, tAt: (pixel: Point) => number): Handle {
  const { item } = editor;
  const [min, max] = item.domain;
  return {
    kind: 'parameter',
    name: message('pointOnCurve'),
    range: {
      now: item.t,
      min,
      max,
      text: fixed(item.t, item.settings.precision),
      set: (t) => editor.moveT(t),
    },
    ...(editor.enabled && {
      move: (to) => editor.moveT(tAt(to)),
      nudge: (direction, far) => editor.moveT(nudged(item.t, item.domain, direction, far)),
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
    return minimize(curve, cost);
  });
}
