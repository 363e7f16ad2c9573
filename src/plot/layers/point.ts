import { degreeAt, pointAt } from '../../geometry/curve.js';
import { levelInk } from '../../scene/scene.js';
import { always, defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';

const SIZE = 12;

/** The point at `t`. */
export const point = defineLayer({
  name: 'point',
  order: 170,
  moves: always,
  paint(sketch, context: PaintContext<{ step?: number }>) {
    const { shape, settings, layers, t, levelProgress } = context;
    if (shape.type !== 'curve') return;
    // The point is the construction's last level: it waits for its turn, and has that level's colour.
    const degree = degreeAt(shape.curve, t);
    if ((settings.step ?? degree) < degree || (levelProgress < 1 && !shape.refinement)) return;
    const usual = layers.has('construction') ? levelInk(degree) : 'color3';
    sketch.dots([pointAt(shape.curve, t)], context.isRepeated && context.hasColor ? 'curve' : usual, SIZE);
  },
});
