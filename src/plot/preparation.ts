// The slow work of a heavy plot's drawing, in steps between which the page can take a break.
import { sum } from '../geometry/vector.js';
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import type { PlotItem } from '../model/graphic.js';
import { problemsOf } from '../model/problems.js';
import { shownIn, subtreeOf } from '../model/tree.js';
import type { Path } from '../scene/scene.js';
import { computedFor } from '../signals.js';
import { extentsOf } from './extent.js';
import { loadedLayers } from './layers/index.js';
import type { Painter } from './painter.js';
import type { Plot } from './plot.js';

/** Work that pauses at each `yield`. */
export type Steps = Iterable<unknown>;

/** A plot with more points or more items may take long enough to draw. So may one with further curves. */
const [MANY_POINTS, MANY_ITEMS] = [2000, 50];

const countOfPoints = (item: PlotItem): number => (isFigure(item) ? (item.settings.points?.length ?? 0) : 0);

export const isHeavy = computedFor((figure: Figure): boolean => {
  const items = subtreeOf(figure);
  const hasFurtherCurves = items.some((item) => item !== figure && item.isCurve);
  return hasFurtherCurves || items.length > MANY_ITEMS || sum(items.map(countOfPoints)) > MANY_POINTS;
});

function* paint(painter: Painter, writePath: (path: Path) => unknown): Steps {
  const { shown } = painter;
  for (const { item, layer, sketch } of shown) {
    if (isFigure(item)) for (const step of loadedLayers.get(layer)?.groundwork ?? []) yield step(item.shape);
    // A layer may have gone off during a break.
    if (painter.shown !== shown) return;
    const { paths } = sketch.value;
    yield;
    for (const path of paths) yield writePath(path);
  }
}

/** Builds each item's shape. */
export function* prepareItems(figure: Figure): Steps {
  for (const item of subtreeOf(figure)) yield problemsOf(item);
}

/** Reads the computed values that `draw` needs, one by one. Whatever has changed by the end, `draw` works out itself. */
export function* prepare({ figure, layout }: Plot, writePath: (path: Path) => unknown): Steps {
  yield* prepareItems(figure);
  // Under a drag the view stays, whatever its items would need.
  if (!layout.isFrozen || !figure.shared.busy) for (const item of shownIn(figure)) yield extentsOf(item);
  if (layout.legend && !figure.shared.busy) yield* paint(layout.painterOfWhole, () => {});
  yield* paint(layout.painter, writePath);
}
