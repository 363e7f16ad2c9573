import { intersectionsOf } from '../../geometry/intersections.js';
import { first } from '../../geometry/vector.js';
import { defineLayer } from '../../plot/layer.js';
import { isInSpace } from '../../shapes/points.js';
import { cutIntoArcs, findNearArcs } from './groundwork.js';
import { paintPlaces } from './places.js';

/** Where a plane curve crosses or touches itself, or another curve of the plot. */
export const intersections = defineLayer({
  name: 'intersections',
  order: 154,
  groundwork: [...cutIntoArcs, findNearArcs],
  paint(sketch, { shape, others }) {
    if (shape.type !== 'curve' || isInSpace(shape)) return;
    const crossings = [undefined, ...others()].flatMap((other) => intersectionsOf(shape.curve, other));
    paintPlaces(sketch, shape.curve, crossings.map(first), 'color3');
  },
});
