import { arcsOf } from '../../geometry/arcs.js';
import { isInSpace } from '../../shapes/points.js';
import type { Shape } from '../../shapes/shape.js';

export const cutIntoArcs = (shape: Shape): unknown =>
  shape.type === 'curve' && !isInSpace(shape) && arcsOf(shape.curve);
