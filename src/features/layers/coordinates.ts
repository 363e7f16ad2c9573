import { defineLayer } from '../../plot/layer.js';
import { labelPoints } from '../../plot/layers/common/point-labels.js';

/** Each point's position, beside its name. */
export const coordinates = defineLayer({
  name: 'coordinates',
  order: 185,
  extent: ({ points }) => ({ points: [], padded: points }),
  // A name and its coordinates are placed as one, by the layer of the names.
  paint: (sketch, context) => labelPoints(sketch, context, false),
});
