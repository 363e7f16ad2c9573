// What a hodograph shows of a figure that has a curve.
import { attribute } from '../../attributes/attribute.js';
import * as read from '../../attributes/readers.js';
import { derivativeAt } from '../../geometry/curve.js';
import { message, numerals } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { positionText } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import { ownInkOf } from '../../model/tree.js';
import { rounded } from '../../notation/format.js';
import { cameraOf } from '../../plot/camera.js';
import type { Size } from '../../scene/scene.js';
import type { CurveShape } from '../../shapes/shape.js';
import { HodographPlot } from './plot.js';

export const hodographAttributes = { order: attribute(read.whole(1, 1, 2), 'drawing') };

export function hodographOf(figure: Figure, order: number, size: Size): HodographPlot {
  const ink = ownInkOf(figure);
  const inColors = figure.layers.has('segments') && !ink;
  const look = { inks: ink && { curve: ink } };
  return new HodographPlot(figure.shape as CurveShape, order, cameraOf(figure), size, inColors, look);
}

export function titleOfHodograph(figure: Figure, order: number, precision: number): Message {
  const { t, shape } = figure;
  const vector = positionText(figure, derivativeAt((shape as CurveShape).curve, t, order), precision);
  return message('hodographTitle', order, numerals(rounded(t, precision)), vector);
}
