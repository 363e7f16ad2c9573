import { edgesOf } from '../../geometry/box.js';
import { boundsOf } from '../../geometry/features.js';
import { defineLayer } from '../../plot/layer.js';
import { findRising } from './groundwork.js';

/** The smallest upright box around the curve. */
export const bounds = defineLayer({
  name: 'bounds',
  order: 40,
  groundwork: findRising,
  paint(sketch, { shape }) {
    if (shape.type !== 'curve') return;
    sketch.draw('lines', edgesOf(boundsOf(shape.curve)), { ink: 'color4', width: 1.2, dashed: true });
  },
});
