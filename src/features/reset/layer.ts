import { defineLayer } from '../../plot/layer.js';

/** A Reset button in the plot's corner, once the reader has changed something. `remember` turns it on. */
export const reset = defineLayer({
  name: 'reset',
  order: 191,
  // The element renders it, outside the drawing.
  paint() {},
});
