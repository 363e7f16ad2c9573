import { defineLayer } from '../../plot/layer.js';

/** A button in the plot's corner that fills the screen with the figure. */
export const enlarge = defineLayer({
  name: 'enlarge',
  order: 192,
  // The element renders it, outside the drawing.
  paint() {},
});
