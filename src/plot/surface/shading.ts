import type { Polygon } from '../../geometry/vector.js';
import type { Figure } from '../../model/figure.js';
import { ownInkOf } from '../../model/tree.js';
import { turnsOf, widened } from '../../scene/pile.js';
import { TINTS } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { facesOfFigures, meshedFiguresIn } from './faces.js';
import { lightFor, TINT_STEP } from './light.js';
import { screenOf, screenOfPlot } from './screen.js';

const TINT_COUNT = (TINTS.lightest - TINTS.darkest) / TINT_STEP + 1;
/** In the plane there is no light, and it is the outlines of the triangles that show a surface. */
const FLAT_TINT = 44;
const OUTLINED = { width: 0.6, opacity: 0.7 };

/** Paints the meshes of all the surfaces in a figure's plot; or the figure's own, if it is asked for one that is off. */
export function paintMeshes(sketch: Sketch, figure: Figure): void {
  const { view } = sketch;
  const meshed = meshedFiguresIn(figure.top);
  const figures = figure.shape.type !== 'surface' || meshed.includes(figure) ? meshed : [figure];
  if (!figures.length) return;
  const { faces, polygons } =
    figures === meshed ? screenOfPlot(figure.top, view)! : screenOf(facesOfFigures(figures), view);
  const light = view.axes && lightFor(view.axes);
  // A face's look is its figure and its tint.
  const looks = faces.map(({ figure: own, normal }) => {
    const tint = light && normal ? light(normal) : FLAT_TINT;
    return figures.indexOf(own) * TINT_COUNT + (tint - TINTS.darkest) / TINT_STEP;
  });
  const lookCount = figures.length * TINT_COUNT;
  // A path for each face would be far slower to draw.
  const byTurn = new Map<number, Polygon[]>();
  turnsOf(polygons, looks, lookCount, view).forEach((turn, i) => {
    if (!byTurn.has(turn)) byTurn.set(turn, []);
    byTurn.get(turn)!.push(widened(polygons[i], light ? undefined : 0));
  });
  // The points' labels have nowhere to go but onto the mesh.
  const faint = figures.some(({ layers }) => layers.has('labels'));
  const inks = figures.map((one) => ownInkOf(one) ?? 'curve');
  for (const [turn, runs] of [...byTurn].sort(([a], [b]) => a - b)) {
    const look = turn % lookCount;
    const [ink, tint] = [
      inks[Math.floor(look / TINT_COUNT)],
      TINTS.darkest + (look % TINT_COUNT) * TINT_STEP,
    ];
    sketch.paths.push({
      layer: 'mesh',
      form: 'areas',
      runs,
      ink,
      width: 0,
      fill: 1,
      tint,
      faint,
      ...(!light && OUTLINED),
    });
  }
}
