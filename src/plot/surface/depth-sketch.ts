// A surface hides what is behind it. That is still drawn, but faintly, so the reader can find it.
import { pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import type { Polygon } from '../../geometry/vector.js';
import type { Figure } from '../../model/figure.js';
import type { Occlusion } from '../../scene/occlusion.js';
import type { DotStyle, Ink, Path, Pen } from '../../scene/scene.js';
import { Sketch } from '../../scene/sketch.js';
import type { Look } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';
import { meshedFiguresIn } from './faces.js';
import { occlusionOf } from './screen.js';

/** These lie under the mesh, see to depth themselves, or are there to be found. */
const WITHOUT_DEPTH = ['grid', 'mesh', 'axes', 'highlight', 'ruler'];
/** Of a whole curve. */
const CURVE_STEPS = 240;

const hiddenLine = ({ ink, opacity = 1 }: Pen): Pen => ({
  ink,
  width: 1,
  opacity: 0.45 * opacity,
  dashed: true,
  faint: true,
});
const hiddenDots = (ink: Ink, width: number): Pen => ({ ink, width: 0.7 * width, fill: 0.35 });

class DepthSketch extends Sketch {
  override readonly hidesByDepth = true;

  constructor(
    view: View,
    layer: string,
    look: Look | undefined,
    readonly occlusion: () => Occlusion,
  ) {
    super(view, layer, undefined, look);
  }

  override draw(form: Path['form'], runs: Polygon[], pen: Pen): void {
    if (form === 'lines' && runs.length) {
      const { seen, hidden } = this.occlusion().part(runs);
      super.draw(form, hidden, hiddenLine(pen));
      super.draw(form, seen, pen);
    } else if (form === 'dots') {
      const seen = this.#drawHidden(runs.flat(), pen.ink, pen.width);
      super.draw(form, [seen], pen);
    } else super.draw(form, runs, pen);
  }

  override markers(points: Polygon, ink: Ink, size: number, style: DotStyle): void {
    if (style !== 'none') super.markers(this.#drawHidden(points, ink, size), ink, size, style);
  }

  override curve(curve: Curve, pen: Pen, keep: (piece: number) => boolean = () => true): void {
    const steps = stepsPerPiece(curve, CURVE_STEPS, 4);
    const pieces = [...curve.pieces.keys()].filter(keep);
    const lines = pieces.map((piece) => steps.map((u) => pointOnPiece(curve, piece, u)));
    // What nothing hides keeps its exact form.
    if (this.occlusion().part(lines).hidden.length) this.draw('lines', lines, pen);
    else super.curve(curve, pen, keep);
  }

  /** Returns the others. */
  #drawHidden(points: Polygon, ink: Ink, width: number): Polygon {
    const hidden = new Set(points.filter((point) => this.occlusion().hides(point)));
    super.draw('dots', [[...hidden]], hiddenDots(ink, width));
    return points.filter((point) => !hidden.has(point));
  }
}

export function sketchInDepth(top: Figure, view: View, layer: string, look?: Look): Sketch | undefined {
  const isNeeded = view.toward && !WITHOUT_DEPTH.includes(layer) && meshedFiguresIn(top).length;
  return isNeeded ? new DepthSketch(view, layer, look, () => occlusionOf(top, view)!) : undefined;
}
