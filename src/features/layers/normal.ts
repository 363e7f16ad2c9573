import { always, defineLayer } from '../../plot/layer.js';
import { paddedCurve } from '../../plot/layers/common/extents.js';
import { frameArrow } from './frame-arrow.js';

/** The direction at right angles to the curve at `t`, or to a surface at `u`, `v`. */
export const normal = defineLayer({
  name: 'normal',
  order: 130,
  moves: always,
  extent: paddedCurve,
  paint: frameArrow('normal', 'color5'),
});
