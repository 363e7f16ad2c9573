import { extremaOf } from '../geometry/features.js';
import { findRising } from './common/groundwork.js';
import { defineLayer } from './common/layer.js';
import { paintPlaces } from './common/places.js';

/** The places where a coordinate turns back. */
export const extrema = defineLayer({
  name: 'extrema',
  order: 152,
  groundwork: findRising,
  paint(sketch, { shape }) {
    if (shape.type === 'curve') paintPlaces(sketch, shape.curve, extremaOf(shape.curve), 'color4');
  },
});
