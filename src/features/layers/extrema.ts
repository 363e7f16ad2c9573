import { extremaOf } from '../../geometry/features.js';
import { defineLayer } from '../../plot/layer.js';
import { findRising } from './groundwork.js';
import { paintPlaces } from './places.js';

/** The places where a coordinate turns back. */
export const extrema = defineLayer({
  name: 'extrema',
  order: 152,
  groundwork: findRising,
  paint(sketch, { shape }) {
    if (shape.type === 'curve') paintPlaces(sketch, shape.curve, extremaOf(shape.curve), 'color4');
  },
});
