import { boxOf, cornersOf } from '../../geometry/box.js';
import { defineLayer } from '../../plot/layer.js';
import type { PaintContext } from '../../plot/layer.js';
import { drawGrid } from '../../scene/grid.js';
import { isInSpace, placesOf } from '../../shapes/points.js';

/** Grid lines behind the figure. */
export const grid = defineLayer({
  name: 'grid',
  order: 10,
  extent(shape) {
    if (!isInSpace(shape)) return { points: [] };
    const [low, [x, y]] = boxOf(placesOf(shape));
    return { points: cornersOf([low, [x, y, low[2]]]) };
  },
  paint: (sketch, { settings }: PaintContext<{ snap?: number }>) => drawGrid(sketch, settings.snap),
});
