// The layers that show the figure's own points.
import { convexHull } from '../../geometry/hull.js';
import { add, dot, times } from '../../geometry/vector.js';
import type { Pen } from '../../scene/scene.js';
import { niceStep } from '../../scene/view.js';
import type { Model, Painter } from '../figure.js';

export const POLYGON: Pen = { ink: 'polygon', width: 1.2, opacity: 0.45 };
/** More marks than this cannot be told apart, and are drawn small or not at all. */
export const CROWD = 200;
/** Past this many points, only evenly spaced ones are labelled. */
export const MOST_LABELS = 60;

export const subscriptOf = (model: Model, index: number): string => model.subscript?.(index) ?? String(index);

/** Dots shrink in a crowd. */
const dotSize = (count: number): number => (count > CROWD ? 2.5 : count > 40 ? 7 : 10);

export const paintPolygon: Painter = (sketch, { model: { points, closed } }) =>
  sketch.draw('lines', [closed ? [...points, ...points.slice(0, 1)] : points], POLYGON);

export const paintPoints: Painter = (sketch, { model: { points, vectors = [] } }) => {
  const { toPixel, toward } = sketch.view;
  const size = dotSize(points.length);
  const arrows = vectors.map(({ index, vector }) => [points[index], add(points[index], vector)].map(toPixel));
  sketch.arrows(arrows, { ink: 'color1', width: 1.8 });
  if (!toward) return sketch.dots(points, 'point', size);

  // In space, nearer dots are larger.
  const ordered = [...points].sort((a, b) => dot(a, toward) - dot(b, toward));
  for (const third of [0, 1, 2]) {
    const [from, to] = [third, third + 1].map((part) => Math.round((part * points.length) / 3));
    sketch.dots(ordered.slice(from, to), 'point', (size * (7 + 2 * third)) / 10);
  }
};

export const paintLabels: Painter = (sketch, { model, settings }) => {
  const { points, closed } = model;
  const count = points.length;
  const stride = count > MOST_LABELS ? niceStep(count / 20) : 1;
  for (const i of times(Math.ceil(count / stride), (k) => k * stride)) {
    const around =
      model.neighbours?.(i) ?? (closed ? [(i + count - 1) % count, (i + 1) % count] : [i - 1, i + 1]);
    sketch.label(
      points[i],
      around.map((k) => points[k]),
      {
        text: settings.symbol,
        sub: subscriptOf(model, i),
        ink: 'text',
        layer: 'labels',
        rank: 2,
        gap: dotSize(count) + 2,
      },
    );
  }
};

/** In space, this is the hull's outline. A curve through its points stays in the hull of its Bézier points. */
export const paintHull: Painter = (sketch, { model }) => {
  const points = model.interpolates && model.curve ? model.curve.pieces.flat() : model.points;
  const outline = convexHull(points.map(sketch.view.toPixel));
  sketch.drawPixels('areas', [outline], { ink: 'curve', width: 1, opacity: 0.35, fill: 0.1 });
};
