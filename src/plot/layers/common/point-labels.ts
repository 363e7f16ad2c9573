// The labels beside the points: their names, their coordinates, or both.
import { tuple } from '../../../notation/format.js';
import type { Sketch } from '../../../scene/sketch.js';
import { niceStep } from '../../../scene/view.js';
import { coordinateFormatOf } from '../../../shapes/format.js';
import { isUnlabelled, ownNameOf, usualNameOf } from '../../../shapes/names.js';
import { neighboursOf, shownIndices } from '../../../shapes/points.js';
import type { PaintContext } from '../../layer.js';
import { dotSize, MOST_LABELS } from './pens.js';

/** More of the author's own names than this would fill any picture. */
const MOST_OWN_NAMES = 300;
/** With more points, coordinates are shown only where the picture is clear. */
const MOST_KEPT = 12;

/** Of a label whose point is behind a surface. */
const HIDDEN_OPACITY = 0.6;

/** Labels the points that show a name, if `named`; or else the others, with their coordinates alone. */
export function labelPoints(sketch: Sketch, context: PaintContext, named: boolean): void {
  const { shape, settings, layers, occlusion } = context;
  const format = layers.has('coordinates') && coordinateFormatOf(shape, settings.precision);
  const shown = shownIndices(shape);
  const count = shown.length;
  const stride = count > MOST_LABELS ? niceStep(count / 20) : 1;
  const { symbol, firstIndex, pointLabels } = settings;
  const naming = { symbol, firstIndex, pointLabels };
  const hasLabels = layers.has('labels');
  let ownNames = 0;
  shown.forEach((i) => {
    const point = shape.points[i];
    if (named !== (hasLabels && !isUnlabelled(naming, i))) return;
    const own = named && ownNames < MOST_OWN_NAMES ? ownNameOf(naming, i) : undefined;
    if (own) ownNames++;
    else if (i % stride) return;
    sketch.label(point, neighboursOf(shape, i), {
      rank: 2,
      ...(own ? sketch.authored(own) : named ? usualNameOf(shape, naming, i) : { text: '' }),
      // It is so wide that it would often be left out, and it has been asked for.
      ...(format && count <= MOST_KEPT && { keptWithin: sketch.view.width }),
      ...(format && { note: { text: tuple(point.map(format)), layer: 'coordinates' } }),
      ink: 'text',
      opacity: occlusion?.hides(point) ? HIDDEN_OPACITY : undefined,
      layer: 'labels',
      gap: dotSize(count) + 2,
    });
  });
}
