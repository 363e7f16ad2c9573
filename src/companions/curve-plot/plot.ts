// Coordinates, derivatives and measures of a curve, plotted against t.
import { derivativeAt, domainOf, stepsPerPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { curvatureAt } from '../../geometry/features.js';
import { lengthAt } from '../../geometry/length.js';
import { clamp, distance, first, last, mix, norm, pairwise } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { AXES } from '../../notation/axes.js';
import { cutBefore } from '../../notation/grid.js';
import type { Name } from '../../notation/label.js';
import { drawAxes } from '../../scene/axes.js';
import type { LabelPlacer } from '../../scene/labels.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Scene, Size } from '../../scene/scene.js';
import { Sketch, toScene } from '../../scene/sketch.js';
import { fitView } from '../../scene/view.js';
import type { View } from '../../scene/view.js';
import { lineAt } from '../common/line-at-t.js';

const MEASURES = ['speed', 'curvature', 'arc-length'];
export const SERIES = [
  ...['', "'", "''", "'''"].flatMap((primes) => AXES.map((axis) => axis + primes)),
  ...MEASURES,
];

const SAMPLES = 360;
/** Just inside a piece, since its very end belongs to the next. */
const INSIDE = 1e-9;
/** The share of the samples that may leave the plot, at either end of their range, as the curvature does at a cusp. */
const OUTLIERS = 0.03;

export const isMeasure = (series: string): boolean => MEASURES.includes(series);

export function seriesValue(curve: Curve, series: string, t: number): number {
  if (series === 'arc-length') return lengthAt(curve, t);
  if (series === 'curvature') return curvatureAt(curve, t);
  if (series === 'speed') return norm(derivativeAt(curve, t, 1));
  return derivativeAt(curve, t, series.length - 1)[AXES.indexOf(series[0])];
}

/** A polyline for each piece. */
function graphOf(curve: Curve, series: string): Polygon[] {
  const steps = stepsPerPiece(curve, SAMPLES, curve.pieces.length > 1000 ? 1 : 4);
  return pairwise(curve.breaks, (start, end) =>
    steps.map((u) => {
      const t = mix(start, end, mix(INSIDE, 1 - INSIDE, u));
      return [t, seriesValue(curve, series, t)];
    }),
  );
}

/** The least and the greatest value, but for a few that are far beyond all others. */
function rangeOf(graph: Polygon[], series: string): number[] {
  const values = graph
    .flat()
    .map(last)
    .sort((a, b) => a - b);
  const spare = series === 'curvature' ? Math.floor(OUTLIERS * values.length) : 0;
  const [low, high] = [values[spare], values[values.length - 1 - spare]];
  return [Math.max(first(values), low - 2 * (high - low)), Math.min(last(values), high + 2 * (high - low))];
}

/** All of the plot that does not depend on `t`. */
export class SeriesPlot {
  readonly view: View;
  readonly #still: Sketch[];

  constructor(
    readonly curve: Curve,
    readonly series: string[],
    names: Name[],
    size: Size,
  ) {
    const graphs = series.map((one) => graphOf(curve, one));
    const heights = [0, ...graphs.flatMap((graph, i) => rangeOf(graph, series[i]))];
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    const [start, end] = domainOf(curve);
    const top = high > low ? high : low + 1;
    const view = (this.view = fitView({ points: [[start, low], [end, top]] }, { aspect: 'fill' }, size)); // prettier-ignore
    const [axes, lines] = (this.#still = ['axes', 'curve'].map((layer) => new Sketch(view, layer)));
    drawAxes(axes, { names: ['t'], from: [start, low] });

    graphs.forEach((graph, i) => {
      const ink = inkInTurn(i);
      const inPixels = graph.map((run) =>
        run.map((point) => view.toPixel([point[0], clamp(point[1], 2 * low - top, 2 * top - low)])),
      );
      const jumps = pairwise(inPixels, (before, after) => [last(before), first(after)]);
      const stretches = cutBefore(inPixels, (_, k) => distance(jumps[k - 1][0], jumps[k - 1][1]) > 1);
      lines.drawPixels(
        'lines',
        stretches.map((runs) => runs.flat()),
        { ink, width: 2.2 },
      );
      const gaps = jumps.filter(([a, b]) => distance(a, b) > 1);
      lines.drawPixels('lines', gaps, { ink, width: 1, opacity: 0.6, dashed: true, faint: true });
      // The names stand at different places along the plot, where their graphs are in it.
      const inView = graph.flat().filter(([, y]) => y >= low && y <= top);
      const place = inView.at(Math.floor((inView.length * (i + 0.6)) / (series.length + 0.3)));
      if (place) lines.label(place, [], { ...lines.authored(names[i]), ink, layer: 'labels', gap: 5 });
    });
  }

  /** The plot with a line at `t`, and a dot on it for each of the `values` there. */
  at(t: number, values: number[], place?: LabelPlacer): Scene {
    const sketch = lineAt(this.view, t, this.view.box[0][1]);
    values.forEach((value, i) => sketch.dots([[t, value]], inkInTurn(i), 8));
    return toScene([...this.#still, sketch], this.view, place);
  }
}
