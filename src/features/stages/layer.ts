import { defineLayer } from '../../plot/layer.js';

/** Back, Next and the number of the stage. It is on by default where the stages are children and no deck drives them. */
export const stages = defineLayer({
  name: 'stages',
  order: 193,
  // The element renders it, outside the drawing.
  paint() {},
});
