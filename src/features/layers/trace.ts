import { split } from '../../geometry/bezier.js';
import { locate, makeCurve } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { always, defineLayer } from '../../plot/layer.js';
import { byColor, turnOf } from '../../plot/layers/common/piece-colors.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Pen } from '../../scene/scene.js';

/** One piece from its start up to its own `u`. */
function startOfPiece({ pieces, lifted, evaluate }: Curve, piece: number, u: number): Curve {
  const start = makeCurve([split((lifted ?? pieces)[piece], u)[0]], [0, 1], !!lifted);
  return { ...start, evaluate: evaluate && ((_, share) => evaluate(piece, share * u)) };
}

/** The curve from its start up to `t`, in place of the whole. */
export const trace = defineLayer({
  name: 'trace',
  order: 91,
  moves: always,
  paint(sketch, context) {
    const { shape, layers, hasColor } = context;
    if (shape.type !== 'curve') return;
    const { curve, closed } = shape;
    const [last, u] = locate(curve.breaks, context.t);
    const inColors = layers.has('segments') && !hasColor && shape.family !== 'subdivision';
    const count = inColors ? curve.pieces.length : 1;
    byColor(count, closed, (turn, keep) => {
      const pen: Pen = { ink: inkInTurn(turn), width: 3, main: true };
      sketch.curve(curve, pen, (piece) => piece < last && (!inColors || keep(piece)));
      if (u > 0 && (!inColors || turnOf(last, count, closed) === turn))
        sketch.curve(startOfPiece(curve, last, u), pen);
    });
  },
});
