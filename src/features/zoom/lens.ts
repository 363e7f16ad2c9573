// How far the reader has zoomed, and where to. Places are shares of the picture, so they hold when it is resized.
import { clamp } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import type { View } from '../../scene/view.js';

export interface Lens {
  factor: number;
  /** The place of the whole picture that is at the top left corner. */
  corner: Point;
}

export const WHOLE: Lens = { factor: 1, corner: [0, 0] };
export const MOST_ZOOM = 64;

/** It never shows what is outside the whole picture. */
const within = (factor: number, corner: Point): Lens => ({
  factor,
  corner: corner.map((x) => clamp(x, 0, 1 - 1 / factor)),
});

/** What is shown at `place` stays there. */
export function zoomedBy({ factor, corner }: Lens, by: number, place: Point): Lens {
  const to = clamp(factor * by, 1, MOST_ZOOM);
  return to < 1.001
    ? WHOLE
    : within(
        to,
        corner.map((x, k) => x + place[k] / factor - place[k] / to),
      );
}

export const movedBy = ({ factor, corner }: Lens, shift: Point): Lens =>
  within(
    factor,
    corner.map((x, k) => x - shift[k] / factor),
  );

export function through({ factor, corner }: Lens, view: View): View {
  const [left, top] = [corner[0] * view.width, corner[1] * view.height];
  return {
    ...view,
    scales: view.scales.map((scale) => scale * factor),
    key: [...view.key, factor, left, top],
    toPixel(point) {
      const [x, y] = view.toPixel(point);
      return [(x - left) * factor, (y - top) * factor];
    },
    toWorld: ([x, y], like) => view.toWorld([x / factor + left, y / factor + top], like),
  };
}
