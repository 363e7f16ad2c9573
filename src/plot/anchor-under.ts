import { pointAt } from '../geometry/curve.js';
import { minimize } from '../geometry/search.js';
import { clamp, distance, indexOfLeast } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { Figure } from '../model/figure.js';
import { leadingPlace } from '../notation/format.js';
import { spokenName } from '../notation/label.js';
import type { Name } from '../notation/label.js';
import type { View } from '../scene/view.js';
import { levelNameOf } from '../shapes/derived-names.js';
import { ownNameOf, usualNameOf } from '../shapes/names.js';
import { REACH } from './handles.js';
import { placeUnder, snapped } from './placement.js';

/** How near the curve a click is on it, in pixels. */
const ON_CURVE = 7;

/** The anchor that a click means: a point by its name, or else a place on the curve, or else coordinates. */
export function anchorUnder(item: Figure, view: View, pixel: Point): string {
  const { shape, settings, layers, t } = item;
  const gap = (point: Point) => distance(view.toPixel(point), pixel);
  // The usual name also holds for a point whose own would not make one word.
  const named = shape.points.map((point, i): [Name, Point] => {
    const own = ownNameOf(settings, i);
    return [own && !/[ ,;]/.test(spokenName(own)) ? own : usualNameOf(shape, settings, i), point];
  });
  if (shape.type === 'curve' && layers.has('point')) named.push([{ text: 't' }, pointAt(shape.curve, t)]);
  if (shape.type === 'curve' && layers.has('construction')) {
    const { levels, index } = shape.constructionAt(t);
    levels.slice(1, -1).forEach((points, k) => {
      points.forEach((point, i) => named.push([levelNameOf(shape, settings, k + 1, index(k + 1, i)), point]));
    });
  }
  const nearest = named.at(indexOfLeast(named, ([, point]) => gap(point)));
  if (nearest && gap(nearest[1]) < REACH) return spokenName(nearest[0]);

  if (shape.type === 'curve') {
    const [start, end] = item.domain;
    const at = minimize(shape.curve, gap);
    const [rounded] = snapped([at], leadingPlace((end - start) / 1000));
    if (gap(pointAt(shape.curve, at)) < ON_CURVE) return `t=${clamp(rounded, start, end)}`;
  }
  return placeUnder(view, { snap: settings.snap }, pixel).join();
}
