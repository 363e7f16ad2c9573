// Where a point goes when the reader drags it, presses an arrow key, or adds it.
import { distanceToSegment } from '../geometry/segment.js';
import {
  add,
  clamp,
  distance,
  indexOfLeast,
  lerp,
  pairwise,
  polylineOf,
  subtract,
} from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { leadingPlace, tidy } from '../notation/format.js';
import type { Size } from '../scene/scene.js';
import { niceStep } from '../scene/view.js';
import type { View } from '../scene/view.js';

/** How near the polygon a click inserts a point, in pixels. */
const ON_POLYGON = 8;
/** The least that an arrow key moves a point, in pixels; with Shift it is five times as far. */
const KEY_STEP = 3;
/** In pixels. */
const COARSEST_ROUNDING = 4;

export const isInside = ([x, y]: Point, { width, height }: Size): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height;

/** The nearest point whose coordinates are multiples of `step`. */
export const snapped = (point: Point, step: number): Point =>
  point.map((x) => tidy(Math.round(x / step) * step));

/** How finely the reader places a figure's points. */
export interface Grain {
  snap?: number;
  /** What the last displayed decimal stands for. */
  shown?: number;
  /** Along each axis, how near an exercise needs a point to come to a place. */
  needed?: Point;
}

/** No more digits than a pixel tells apart; nor than are shown, if that moves a point only a little. */
function pointerStep(view: View, { shown = 0, needed }: Grain, axis: number): number {
  const scale = view.toward ? Math.max(...view.scales) : view.scales[axis];
  const step = Math.max(leadingPlace(0.5 / scale), shown * scale <= COARSEST_ROUNDING ? shown : 0);
  return needed?.[axis] ? Math.min(step, leadingPlace(needed[axis] / 2)) : step;
}

/** The point under a pixel: on the `snap` grid and in view, or else rounded. */
export function placeUnder(view: View, grain: Grain, pixel: Point, like?: Point): Point {
  const { snap } = grain;
  const exact = view.toWorld(pixel, like);
  if (!snap) return exact.flatMap((x, axis) => snapped([x], pointerStep(view, grain, axis)));
  const nearest = snapped(exact, snap);
  if (isInside(view.toPixel(nearest), view)) return nearest;
  const center = view.toWorld([view.width / 2, view.height / 2], like);
  const inwards = exact.map((x, k) => x + (Math.sign(center[k] - x) * snap) / 2);
  return snapped(inwards, snap);
}

/** Where an arrow key takes a point; nowhere if that is out of view. */
export function placeByKey(
  view: View,
  { snap, needed }: Grain,
  from: Point,
  direction: Point,
  far: boolean,
): Point | undefined {
  const axis = Math.abs(direction[1]);
  const factor = view.scales[axis];
  const finest = needed?.[axis]
    ? niceStep((view.toward ? Math.min(...needed) : needed[axis]) / 2.5)
    : Infinity;
  const usual = niceStep(KEY_STEP / factor);
  const step = far ? 5 * (snap ?? usual) : (snap ?? Math.min(usual, finest));
  const start = view.toPixel(from);
  const pixel = add(start, direction, step * factor);
  const inside = [clamp(pixel[0], 0, view.width), clamp(pixel[1], 0, view.height)];
  if (isInside(start, view) && !isInside(pixel, view)) return undefined;
  // Rounding the step, not the result, leaves the other coordinate exactly as it was.
  const shift = snapped(subtract(view.toWorld(inside, from), from), leadingPlace(step) / 100);
  // In a profile, a key changes either the radius or the height, wherever it is seen from.
  if (view.toward && from.length < 3)
    shift.forEach((x, k) => (shift[k] = k === axis ? Math.sign(x || 1) * step : 0));
  const to = from.map((x, k) => (shift[k] ? tidy(x + shift[k]) : x));
  return snap ? snapped(to, snap) : to;
}

/** Where in the list a click goes: into the leg of the polygon that it lies on, or else at the end. */
export function indexOfClick(pixel: Point, pixels: Polygon, closed: boolean): number {
  const gaps = pairwise(polylineOf(pixels, closed), (a, b) => distanceToSegment(pixel, a, b));
  const leg = indexOfLeast(gaps, (gap) => gap);
  return gaps[leg] < ON_POLYGON ? leg + 1 : pixels.length;
}

/** The pixel for a point that is added by key: halfway to the next point, or else a step further on. */
export function pixelAfter(pixels: Polygon, index: number, { width, height }: Size): Point {
  const [from, next] = [pixels[index], pixels[index + 1]];
  if (!from) return [width * 0.15, height * 0.75];
  if (next && distance(from, next) > 1) return lerp(from, next, 0.5);
  const step = [width / 7, from[1] > height / 2 ? -height / 3 : height / 3];
  return from[0] + step[0] < width * 0.95 ? add(from, step) : subtract(from, [3.5 * step[0], -step[1]]);
}
