import { inflectionsOf } from '../../geometry/features.js';
import { defineLayer } from '../../plot/layer.js';
import { findTurning } from './groundwork.js';
import { paintPlaces } from './places.js';

/** The places where a plane curve starts to bend the other way. */
export const inflections = defineLayer({
  name: 'inflections',
  order: 153,
  groundwork: findTurning,
  paint(sketch, { shape }) {
    if (shape.type === 'curve') paintPlaces(sketch, shape.curve, inflectionsOf(shape.curve), 'color2');
  },
});
