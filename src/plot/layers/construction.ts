import type { Construction } from '../../geometry/construction.js';
import { lerp } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { LEVEL_COLORS, levelInk } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { levelNameOf } from '../../shapes/derived-names.js';
import { UNLABELLED } from '../../shapes/names.js';
import { always, defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';
import { outerBezierPoints } from './common/extents.js';

/** Past this degree the inner points are too many to name, and are drawn smaller. */
const MOST_LABELLED_LEVELS = 6;

/** The colours take turns, so a few paths hold any number of levels. */
function paintLevels(sketch: Sketch, shown: Polygon[], crowded: boolean): void {
  const turns = Math.min(shown.length - 1, LEVEL_COLORS);
  const levelsOf = (turn: number) =>
    shown.filter((_, level) => level > 0 && level % LEVEL_COLORS === turn % LEVEL_COLORS);
  for (let turn = 1; turn <= turns; turn++) {
    const polylines = levelsOf(turn).filter((points) => points.length > 1);
    sketch.draw('lines', polylines, { ink: levelInk(turn), width: crowded ? 1 : 1.5 });
  }
  for (let turn = 1; turn <= turns; turn++) {
    sketch.draw('dots', levelsOf(turn), { ink: levelInk(turn), width: crowded ? 4 : 7 });
  }
}

function labelLevel(
  sketch: Sketch,
  context: PaintContext,
  { levels, index }: Construction,
  level: number,
): void {
  if (context.settings.levelSymbols?.[level - 1] === UNLABELLED) return;
  const points = levels[level];
  const isApex = points.length === 1;
  const [rank, gap] = isApex ? [3, 10] : [4 + level, 8];
  points.forEach((point, i) => {
    // The apex has its label inside the curve, where no level lies.
    const neighbours = isApex ? levels[Math.max(level - 2, 0)].slice(1, -1) : [points[i - 1], points[i + 1]];
    const name = levelNameOf(context.shape, context.settings, level, index(level, i));
    sketch.label(point, neighbours, { ...name, ink: levelInk(level), layer: 'labels', rank, gap });
  });
}

/** The levels of de Casteljau's or de Boor's algorithm at `t`. On a surface: along each row, and then across. */
export const construction = defineLayer({
  name: 'construction',
  order: 120,
  moves: always,
  extent: outerBezierPoints,
  paint(sketch, context: PaintContext<{ step?: number }>) {
    const { shape, settings, layers, t, levelProgress } = context;
    if (shape.type !== 'curve') return;
    const triangle = shape.constructionAt(t);
    const { levels } = triangle;
    const degree = levels.length - 1;
    const top = Math.min(settings.step ?? degree, degree);
    const crowded = degree > MOST_LABELLED_LEVELS;
    const sliding = levelProgress < 1 && !shape.refinement;
    const shown = levels.slice(0, top + 1);
    if (sliding && top > 0) {
      shown[top] = levels[top].map((point, i) => lerp(levels[top - 1][i], point, levelProgress));
    }

    const onBezierPoints = shape.family === 'interpolant';
    if (onBezierPoints || !layers.has('polygon')) {
      sketch.draw('lines', [levels[0]], { ink: 'polygon', width: 1, opacity: 0.6, dashed: true });
    }
    paintLevels(sketch, shown, crowded);
    if (!layers.has('labels')) return;
    for (let level = crowded ? degree : 1; level <= (sliding ? top - 1 : top); level++) {
      labelLevel(sketch, context, triangle, level);
    }
  },
});
