import { inkInTurn } from '../../scene/scene.js';
import type { Ink } from '../../scene/scene.js';
import { splitsAtT } from '../../shapes/results.js';
import { defineLayer } from '../layer.js';
import { byColor } from './common/piece-colors.js';

const POLYGON_INKS: Ink[] = ['color1', 'color2'];

/** The Bézier pieces, each in its own colour. */
export const segments = defineLayer({
  name: 'segments',
  order: 90,
  moves: splitsAtT,
  paint(sketch, context) {
    const { shape, hasColor } = context;
    if (shape.type !== 'curve') return;
    if (shape.family === 'subdivision') {
      POLYGON_INKS.forEach((ink, turn) => {
        const polygons = shape.polygonsAt(context.t).filter((_, i) => i % 2 === turn);
        // In one colour, every other polygon is paler.
        const look = hasColor ? ({ ink: 'curve', opacity: turn ? 0.5 : 1 } as const) : { ink };
        sketch.draw('lines', polygons, { ...look, width: shape.endsOnly ? 1.25 : 2.5 });
      });
    } else if (context.layers.has('trace')) {
      // That layer draws them, as far as it reaches.
    } else if (hasColor) {
      sketch.curve(shape.curve, { ink: 'curve', width: 3, main: true });
    } else {
      byColor(shape.curve.pieces.length, shape.closed, (turn, keep) =>
        sketch.curve(shape.curve, { ink: inkInTurn(turn), width: 3, main: true }, keep),
      );
    }
  },
});
