import { always, defineLayer } from '../../plot/layer.js';
import { paddedCurve } from '../../plot/layers/common/extents.js';
import { frameArrow } from './frame-arrow.js';

/** On a curve in space, the direction at right angles to the tangent and the normal at `t`. */
export const binormal = defineLayer({
  name: 'binormal',
  order: 128,
  moves: always,
  extent: paddedCurve,
  paint: frameArrow('binormal', 'color2'),
});
