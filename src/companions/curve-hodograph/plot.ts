// A curve's derivative, drawn as a curve of its own.
import { hodograph } from '../../geometry/bezier.js';
import { derivativesOnPiece, pointAt } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { samplesOf } from '../../geometry/search.js';
import { zero } from '../../geometry/vector.js';
import { POLYGON } from '../../plot/layers/common/pens.js';
import { byColor } from '../../plot/layers/common/piece-colors.js';
import { drawAxes } from '../../scene/axes.js';
import type { LabelPlacer } from '../../scene/labels.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Scene, Size } from '../../scene/scene.js';
import { Sketch, toScene } from '../../scene/sketch.js';
import type { Look } from '../../scene/sketch.js';
import { fitView } from '../../scene/view.js';
import type { Camera, View } from '../../scene/view.js';
import type { CurveShape } from '../../shapes/shape.js';

/** A derivative of `curve`, piece by piece, so that it keeps any jump at a joint. */
function derivativeCurve(curve: Curve, order: number): Curve {
  const { breaks, evaluate } = curve;
  const pieces = curve.pieces.map((points, i) => {
    for (let k = 0; k < order; k++) points = hodograph(points, breaks[i + 1] - breaks[i]);
    return points;
  });
  // Where control points do not give the curve, they do not give its derivative; they only count the pieces.
  return evaluate
    ? {
        pieces: curve.pieces,
        breaks,
        evaluate: (piece, u) => derivativesOnPiece(curve, piece, u, order)[order],
      }
    : { pieces, breaks };
}

/** All of the plot that does not depend on `t`. */
export class HodographPlot {
  readonly curve: Curve;
  readonly view: View;
  readonly #still: Sketch[];
  readonly #name: string;

  /** `inColors` says whether the figure gives each piece a colour. */
  constructor(
    { curve: source, closed }: CurveShape,
    order: number,
    camera: Camera,
    size: Size,
    inColors: boolean,
    look?: Look,
  ) {
    const curve = (this.curve = derivativeCurve(source, order));
    const polygons = source.evaluate ? [] : curve.pieces;
    const origin = zero(source.pieces[0][0]);
    const points = [origin].concat(samplesOf(curve), polygons.flat());
    this.view = fitView({ points }, { ...camera, view: undefined }, size);
    const primes = '′'.repeat(order);
    this.#name = `C${primes}`;

    const [axes, polygon, line, dots] = (this.#still = (['axes', 'polygon', 'curve', 'points'] as const).map(
      (layer) => new Sketch(this.view, layer, undefined, look),
    ));
    drawAxes(axes, { names: ['x', 'y', 'z'].map((axis) => axis + primes) });
    polygon.draw('lines', polygons, POLYGON);
    byColor(curve.pieces.length, closed, (turn, keep) => {
      const ink = inColors ? inkInTurn(turn) : 'curve';
      line.curve(curve, { ink, width: 3, main: true }, keep);
      // Dots at the ends show a gap, and show a piece whose derivative is constant.
      const ends = polygons.flatMap((piece, i) => (keep(i) ? [piece[0], piece[piece.length - 1]] : []));
      dots.dots(ends, ink, polygons.length > 100 ? 3 : 7);
    });
    dots.dots([origin], 'point', 6);
  }

  /** The plot with the vector at `t`. */
  at(t: number, place?: LabelPlacer): Scene {
    const sketch = new Sketch(this.view, 'point');
    const tip = pointAt(this.curve, t);
    sketch.arrows([[zero(tip), tip].map(this.view.toPixel)], { ink: 'color4', width: 2 });
    sketch.dots([tip], 'color4', 5);
    sketch.label(tip, [zero(tip)], { text: this.#name, ink: 'color4', layer: 'labels', rank: 2, gap: 8 });
    return toScene([...this.#still, sketch], this.view, place);
  }
}
