// The layers that show how the point at t comes about.
import { pointAt } from '../../geometry/curve.js';
import { last, lerp } from '../../geometry/vector.js';
import { levelInk } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { Painter, Subject } from '../figure.js';

/** Past this degree the inner points are too many to name, and are drawn smaller. */
const MOST_LABELLED_LEVELS = 6;

/** The first `step` levels above the control points. */
export function paintConstruction(sketch: Sketch, subject: Subject, step = Infinity): void {
  const { model, settings, layers, t, growth } = subject;
  const construction = model.constructionAt?.(t);
  if (!construction) return;
  const { levels, index } = construction;
  const degree = levels.length - 1;
  const top = Math.min(step, degree);
  const crowded = degree > MOST_LABELLED_LEVELS;
  const shown = levels
    .slice(0, top + 1)
    .map((points, level) =>
      level && level === top && growth < 1
        ? points.map((point, i) => lerp(levels[level - 1][i], point, growth))
        : points,
    );

  if (!layers.has('polygon') || model.interpolates) {
    sketch.draw('lines', [levels[0]], { ink: 'polygon', width: 1, opacity: 0.6, dashed: true });
  }
  // Five colours take turns, so five shapes hold any number of levels.
  for (const form of ['lines', 'dots'] as const) {
    for (let turn = 1; turn <= Math.min(top, 5); turn++) {
      const runs = shown.filter(
        (points, level) => level % 5 === turn % 5 && level && (form === 'dots' || points[1]),
      );
      const width = form === 'lines' ? (crowded ? 1 : 1.5) : crowded ? 4 : 7;
      sketch.draw(form, runs, { ink: levelInk(turn), width });
    }
  }
  if (!layers.has('labels') || growth < 1) return;
  const text = model.interpolates ? 'b' : settings.symbol;
  shown.forEach((points, level) => {
    if (!level || (crowded && level < degree)) return;
    points.forEach((point, i) => {
      // The single point at the top has its label inside the curve, where no level lies.
      const neighbours =
        level < degree ? [points[i - 1], points[i + 1]] : levels[Math.max(level - 2, 0)].slice(1, -1);
      const [sub, sup] = [String(index(level, i)), String(level)];
      const [rank, gap] = level < degree ? [4 + level, 8] : [3, 10];
      sketch.label(point, neighbours, { text, sub, sup, ink: levelInk(level), layer: 'labels', rank, gap });
    });
  });
}

/** The point at `t`. On top of a construction it has the last level's colour. */
export const paintPoint: Painter = (sketch, { model: { curve }, layers, t }) => {
  if (!curve) return;
  const level = layers.has('construction') ? last(curve.pieces).length - 1 : 3;
  sketch.dots([pointAt(curve, t)], levelInk(level), 12);
};
