// How far off a dragged answer may be by default. It goes by the sizes in the figure, and so depends on no unit.
import { boxOf } from '../../geometry/box.js';
import { norm, subtract } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { Figure } from '../../model/figure.js';
import { valuesBeforeReader } from '../../model/store/resets.js';
import { extentOf } from '../../plot/extent.js';

/** A pointer comes within 0.71 pixels of any place. */
const LEAST_PIXELS = 0.8;

export const hasOwnScales = ({ top }: Figure): boolean => top.settings.aspect === 'fill';

/** The sides of the box around some points. One that is only rounding is 0. */
function sidesOf(points: Polygon): Point {
  const [low, high] = boxOf(points);
  return subtract(high, low).map((side, k) => (side > 1e-12 * Math.abs(high[k]) ? side : 0));
}

/** The extent of the view along each axis. It holds the points from before the reader's edits, as a frozen view does. */
export function viewSides(figure: Figure): Point {
  const { top, points } = figure;
  const { view } = top.settings;
  if (view && points[0]?.length !== 3) return subtract(view.slice(2), view.slice(0, 2));
  const earlier = valuesBeforeReader(figure);
  const start = 'points' in earlier ? ((earlier.points as Polygon | undefined) ?? figure.sample) : [];
  const { points: shown } = extentOf(top);
  const sides = sidesOf([...shown, ...start.filter(({ length }) => length === shown[0].length)]);
  return sides.map((side) => side || norm(sides) || 1);
}

/** For each axis, a `share` of the diagonal of some points; or with `aspect="fill"`, of their size along that axis. */
export function allowanceFor(figure: Figure, points: Polygon, share: number): Point {
  const [sides, ofView] = [sidesOf(points), viewSides(figure)];
  const sizes = hasOwnScales(figure)
    ? sides.map((side, k) => (side > 1e-9 * ofView[k] ? side : ofView[k]))
    : sides.map(() => norm(sides) || norm(ofView));
  const { scales = [Infinity, Infinity] } = figure.top.fitting ?? {};
  return sizes.map((size, k) =>
    Math.max(share * size, LEAST_PIXELS / (sizes.length > 2 ? Math.max(...scales) : scales[k])),
  );
}

/** Each coordinate in its own unit. */
export const inUnits = (point: Point, units: Point): Point => point.map((x, k) => x / units[k]);
