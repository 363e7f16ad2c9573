// The upright line at t in a plot against t, and the knob by which it is dragged.
import { clamp } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Editor } from '../../plot/editor.js';
import type { Handle } from '../../plot/handles.js';
import { parameterHandle } from '../../plot/parameter-handle.js';
import { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';

/** The pixel by which the line is held. */
export function knobAt(view: View, t: number): Point {
  const [x, y] = view.toPixel([t, view.box[1][1]]);
  return [x, y - 6];
}

/** From the height `bottom` to the top of the plot. */
export function lineAt(view: View, t: number, bottom: number): Sketch {
  const sketch = new Sketch(view, 'point');
  const [x, y] = knobAt(view, t);
  sketch.draw('lines', [[[t, bottom], [t, view.box[1][1]]]], { ink: 'text', width: 1.2, opacity: 0.7 }); // prettier-ignore
  sketch.drawPixels('areas', [[[x - 6, y - 5], [x + 6, y - 5], [x, y + 6]]], { ink: 'text', width: 0, fill: 1 }); // prettier-ignore
  return sketch;
}

export const lineHandle = (editor: Editor, view: View, [start, end]: number[]): Handle => ({
  ...parameterHandle(editor, (pixel) => [clamp(view.toWorld(pixel)[0], start, end), 1 / view.scales[0]]),
  name: message('lineAtT'),
});
