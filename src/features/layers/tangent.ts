import { always, defineLayer } from '../../plot/layer.js';
import { paddedCurve } from '../../plot/layers/common/extents.js';
import { frameArrow } from './frame-arrow.js';

/** The direction of the curve at `t`. */
export const tangent = defineLayer({
  name: 'tangent',
  order: 140,
  moves: always,
  extent: paddedCurve,
  paint: frameArrow('tangent', 'color4'),
});
