// The plot of a figure's basis functions against t.
import { boxOf } from '../../geometry/box.js';
import { evenSteps, locate } from '../../geometry/curve.js';
import { clamp, indexOfLeast, mix, pairwise } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { Name } from '../../notation/label.js';
import { drawAxes } from '../../scene/axes.js';
import { drawGrid } from '../../scene/grid.js';
import type { LabelPlacer } from '../../scene/labels.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Path, Scene, Size } from '../../scene/scene.js';
import { Sketch, toScene } from '../../scene/sketch.js';
import { fitView } from '../../scene/view.js';
import type { View } from '../../scene/view.js';
import { ownNameOf } from '../../shapes/names.js';
import type { Naming } from '../../shapes/names.js';
import type { CurveShape } from '../../shapes/shape.js';
import { lineAt } from '../common/line-at-t.js';
import { isHermite } from './alone.js';

/** A longer curve is plotted this many pieces at a time. */
const MOST_PIECES = 30;
const SAMPLES = 180;
/** Lagrange polynomials of high degree leave the plot here. */
const HIGHEST_VALUE = 3;

interface BasisFunction {
  /** The point that it belongs to. */
  index: number;
  graph: Polygon;
  peak: Point;
}

const mostPiecesOf = (shape: CurveShape): number =>
  MOST_PIECES * ((shape.family === 'interpolant' && shape.piecesPerLeg) || 1);

/** The first piece of the stretch that is plotted while `t` is where it is. */
export function firstPlotted(shape: CurveShape, t: number): number {
  const { breaks } = shape.curve;
  const [piece] = locate(breaks, t);
  const most = mostPiecesOf(shape);
  return clamp(piece - (piece % most), 0, Math.max(breaks.length - 1 - most, 0));
}

/** Where its label goes. A function that is never positive has that at its lowest. */
function peakOf(graph: Polygon): Point {
  const highest = graph[indexOfLeast(graph, ([, y]) => (y > 1.2 ? 0 : -y))];
  return highest[1] > 1e-3 ? highest : graph[indexOfLeast(graph, ([, y]) => (y < -1.2 ? 0 : y))];
}

/** The functions that are not zero over the pieces between `breaks`, each only where its point acts. */
function sampleFunctions(
  { points, basisAt, influences }: CurveShape,
  breaks: number[],
  first: number,
): BasisFunction[] {
  const steps = evenSteps(Math.ceil(SAMPLES / (breaks.length - 1)));
  const graphs = new Map<number, Polygon>();
  pairwise(breaks, (start, end, piece) => {
    const acting = [...points.keys()].filter((i) => influences(i, first + piece));
    for (const u of steps) {
      // Just short of the end, because the end itself belongs to the next piece.
      const t = mix(start, end, Math.min(u, 1 - 1e-9));
      const values = basisAt(t);
      for (const i of acting) (graphs.get(i) ?? graphs.set(i, []).get(i)!).push([t, values[i]]);
    }
  });
  return [...graphs]
    .map(([index, graph]) => ({ index, graph, peak: peakOf(graph) }))
    .filter(({ peak }) => Math.abs(peak[1]) > 1e-3)
    .sort((a, b) => a.index - b.index);
}

/** The letter that books give to the functions. */
const letterOf = ({ weights, family }: CurveShape): string =>
  weights ? 'R' : family === 'b-spline' ? 'N' : family === 'interpolant' ? 'L' : 'B';

/** The degree, where books write it as a superscript. */
function superscriptOf(shape: CurveShape): string {
  if (shape.family === 'b-spline') return String(shape.degree);
  const isBernstein = shape.family !== 'interpolant' && shape.curve.pieces.length === 1;
  return isBernstein ? String(shape.points.length - 1) : '';
}

export interface BasisLook {
  /** The function that comes forward, while the others recede. */
  forward?: number;
  /** The indices of those that are drawn; by default, all. */
  only?: readonly number[];
  show?: readonly string[];
  hide?: readonly string[];
  yTitle?: string;
}

/** All of the plot that does not depend on `t`. */
export class BasisPlot {
  readonly functions: BasisFunction[];
  readonly range: number[];
  readonly view: View;
  readonly #still: Sketch[];

  constructor(
    readonly shape: CurveShape,
    first: number,
    size: Size,
    readonly naming: Naming,
    readonly look: BasisLook = {},
  ) {
    const { forward, only, show = [], hide = [], yTitle = '' } = look;
    const breaks = shape.curve.breaks.slice(first, first + mostPiecesOf(shape) + 1);
    this.range = [breaks[0], breaks[breaks.length - 1]];
    this.functions = sampleFunctions(shape, breaks, first).filter(
      ({ index }) => !only || only.includes(index),
    );
    const [[, low], [, high]] = boxOf([[0, 0], [0, 1], ...this.functions.flatMap(({ graph }) => graph)]);
    // The room below the axis holds the knots' multiplicities.
    const heights = [Math.min(low, shape.family === 'b-spline' ? -0.06 : 0), high].map((y) =>
      clamp(y, -HIGHEST_VALUE, HIGHEST_VALUE),
    );
    this.view = fitView({ points: this.range.map((t, k) => [t, heights[k]]) }, { aspect: 'fill' }, size);

    const [grid, axes, curves, knots] = (['grid', 'axes', 'curve', 'points'] as const).map(
      (layer) => new Sketch(this.view, layer),
    );
    if (show.includes('grid')) drawGrid(grid);
    drawAxes(axes, { names: ['t'], titles: ['', yTitle], from: [this.range[0], Math.min(low, 0)] });
    const hasForward = this.functions.some(({ index }) => index === forward);
    for (const { index, graph, peak } of this.functions) {
      const ink = inkInTurn(index);
      const pen = index === forward ? { width: 3.5 } : { width: 2, ...(hasForward && { opacity: 0.4 }) };
      curves.draw('lines', [graph], { ink, ...pen });
      if (hide.includes('labels')) continue;
      curves.label(peak, [], {
        ...this.nameOf(index),
        ink,
        layer: 'labels',
        rank: 2,
        gap: 5,
      });
    }
    if (shape.family === 'b-spline') this.#drawKnots(knots, breaks, shape.knots);
    this.#still = [grid, axes, curves, knots];
  }

  /** A function is known by its point's name, where the author has given one. */
  nameOf(index: number): Name {
    const { shape, naming } = this;
    return (
      ownNameOf(naming, index) ?? {
        text: isHermite(shape) ? 'H' : letterOf(shape),
        sub: String(index + naming.firstIndex),
        sup: superscriptOf(shape),
      }
    );
  }

  /** The plot with a line at `t`, and a dot on it for each of the `values` there. */
  at(t: number, values: number[], place?: LabelPlacer): Scene {
    if (this.look.hide?.includes('point')) return toScene(this.#still, this.view, place);
    const sketch = lineAt(this.view, t, Math.min(0, ...values));
    for (const { index } of this.functions) {
      if (Math.abs(values[index]) > 1e-3) sketch.dots([[t, values[index]]], inkInTurn(index), 8);
    }
    return toScene([...this.#still, sketch], this.view, place);
  }

  highlight(index?: number): Path[] {
    const sketch = new Sketch(this.view);
    const graphs = this.functions.filter((own) => own.index === index).map(({ graph }) => graph);
    sketch.draw('lines', graphs, { ink: inkInTurn(index ?? 0), width: 10, opacity: 0.3 });
    return sketch.paths;
  }

  #drawKnots(sketch: Sketch, breaks: number[], knots: number[]): void {
    sketch.dots(
      breaks.map((t) => [t, 0]),
      'point',
      8,
    );
    for (const t of breaks) {
      const multiplicity = knots.lastIndexOf(t) - knots.indexOf(t) + 1;
      const anchor = this.view.toPixel([t, 0]);
      const text = `×${multiplicity}`;
      if (multiplicity > 1)
        sketch.requests.push({
          text,
          plain: true,
          ink: 'text',
          layer: 'labels',
          anchor,
          away: [0, 1],
          rank: 0,
          gap: 24,
        });
    }
  }
}
