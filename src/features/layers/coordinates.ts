import { defineLayer } from '../../plot/layer.js';
import { labelPoints } from '../../plot/layers/common/point-labels.js';
import { placesOf } from '../../shapes/points.js';

/** Each point's position, beside its name. */
export const coordinates = defineLayer({
  name: 'coordinates',
  order: 185,
  extent: (shape) => ({ points: [], padded: placesOf(shape) }),
  // A name and its coordinates are placed as one, by the layer of the names.
  paint: (sketch, context) => labelPoints(sketch, context, false),
});
