import { inflectionsOf } from '../geometry/features.js';
import { findTurning } from './common/groundwork.js';
import { defineLayer } from './common/layer.js';
import { paintPlaces } from './common/places.js';

/** The places where a plane curve starts to bend the other way. */
export const inflections = defineLayer({
  name: 'inflections',
  order: 153,
  groundwork: findTurning,
  paint(sketch, { shape }) {
    if (shape.type === 'curve') paintPlaces(sketch, shape.curve, inflectionsOf(shape.curve), 'color2');
  },
});
