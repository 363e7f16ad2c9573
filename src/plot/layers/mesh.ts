import { add, dot, times, unit } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { turnsOf } from '../../scene/pile.js';
import { MOST_TINT } from '../../scene/scene.js';
import type { Face } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';
import { depthTest } from './common/depth.js';
import { byTriangles } from './common/depth-test.js';

/** From the direction of the viewer to that of the light, which is above their head. */
const LIGHT_OFFSET = [0.3, -0.2, 0.9];

/** A face's look is its tint; or, if it is only a part of a triangle and has a paler outline, `TINTS` more. */
const TINTS = MOST_TINT + 1;
const LOOKS = 2 * TINTS;

depthTest.fill(byTriangles);

function backToFront(faces: Face[], toward: Point | undefined): Face[] {
  if (!toward) return faces;
  const nearness = faces.map(({ center }) => dot(center, toward));
  return times(faces.length, (i) => i)
    .sort((a, b) => nearness[a] - nearness[b])
    .map((i) => faces[i]);
}

/** The shaded triangles of a surface. */
export const mesh = defineLayer({
  name: 'mesh',
  // What is in front of it, or shines through, is drawn over it.
  order: 15,
  paint(sketch, { shape, settings, layers }: PaintContext<{ resolution?: number }>) {
    if (shape.type !== 'surface' || !settings.resolution) return;
    const { view } = sketch;
    const { toward } = view;
    const light = toward && unit(add(toward, LIGHT_OFFSET));
    const faces = backToFront(shape.facesAt(settings.resolution), toward);
    const inPixels = faces.map(({ corners }) => corners.map(view.toPixel));
    const looks = faces.map(({ normal, isPart }) => {
      const lit = light && normal ? Math.abs(dot(normal, light)) : 1;
      return Math.round(1 + (MOST_TINT - 1) * lit ** 2) + (isPart ? TINTS : 0);
    });
    // A path for each face would be far slower to draw.
    const byTurn = new Map<number, Polygon[]>();
    turnsOf(inPixels, looks, LOOKS, view).forEach((turn, i) =>
      (byTurn.get(turn) ?? byTurn.set(turn, []).get(turn)!).push(inPixels[i]),
    );
    // The points' labels have nowhere to go but onto the mesh.
    const faint = layers.has('labels');
    for (const [turn, runs] of [...byTurn].sort(([a], [b]) => a - b)) {
      const opacity = turn % LOOKS < TINTS ? 0.7 : 0.3;
      sketch.drawPixels('areas', runs, {
        ink: 'curve',
        width: 0.6,
        opacity,
        fill: 1,
        tint: turn % TINTS,
        faint,
      });
    }
  },
});
