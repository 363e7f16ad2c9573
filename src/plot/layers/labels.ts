import { defineLayer } from '../layer.js';
import { labelPoints } from './common/point-labels.js';

/** The names of the points. */
export const labels = defineLayer({
  name: 'labels',
  order: 180,
  paint: (sketch, context) => labelPoints(sketch, context, true),
});
