import { locate } from '../../geometry/curve.js';
import { defineLayer } from '../../plot/layer.js';
import { outerBezierPoints } from '../../plot/layers/common/extents.js';
import { MOST_LABELS } from '../../plot/layers/common/pens.js';
import { turnOf } from '../../plot/layers/common/piece-colors.js';
import { inkInTurn } from '../../scene/scene.js';
import { bezierNameOf } from '../../shapes/derived-names.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape } from '../../shapes/shape.js';

const isCrowded = ({ curve }: CurveShape): boolean => curve.pieces.flat().length > MOST_LABELS;

/** The names of the Bézier points of the pieces, as `forms="conversion"` has them. */
export const bezierLabels = defineLayer({
  name: 'bezier-labels',
  order: 182,
  // Where they are too many, the piece that holds `t` has them.
  moves: (shape) => shape.type === 'curve' && isCrowded(shape),
  extent: outerBezierPoints,
  paint(sketch, context) {
    const { shape, settings, layers } = context;
    if (shape.type !== 'curve' || !hasTruePieces(shape)) return;
    const { pieces, breaks, jumps } = shape.curve;
    const shown = isCrowded(shape) ? [locate(breaks, context.t)[0]] : [...pieces.keys()];
    shown.forEach((piece, turn) => {
      const ink =
        layers.has('segments') && !sketch.look.inks
          ? inkInTurn(turnOf(piece, pieces.length, shape.closed))
          : 'curve';
      pieces[piece].forEach((point, i, points) => {
        // A joint has its name as the end of the earlier piece.
        if (i === 0 && (turn > 0 ? !jumps?.has(piece) : shape.closed && shown.length > 1)) return;
        const neighbours = [points[i - 1], points[i + 1] ?? pieces[piece + 1]?.[1]];
        const name = bezierNameOf(settings, piece, i);
        sketch.label(point, neighbours, { ...name, ink, layer: 'bezier-labels', rank: 3, gap: 6 });
      });
      if (!layers.has('bezier-points')) sketch.dots(pieces[piece], ink, 6);
    });
  },
});
