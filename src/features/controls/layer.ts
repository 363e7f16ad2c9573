import { defineLayer } from '../../plot/layer.js';

/** The row of buttons and sliders. */
export const controls = defineLayer({
  name: 'controls',
  order: 190,
  // The element renders them, outside the drawing.
  paint() {},
});
