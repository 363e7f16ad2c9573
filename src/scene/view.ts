// Fits a drawing into a rectangle of pixels, and maps both ways.
import { boxOf } from '../geometry/box.js';
import type { Box } from '../geometry/box.js';
import { add, dot, lerp, subtract } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Size } from './scene.js';

export interface Camera {
  /** `xmin ymin xmax ymax` of a region to show, in place of the extent. */
  view?: number[];
  aspect?: 'equal' | 'fill';
  yAxis?: 'up' | 'down';
  azimuth?: number;
  elevation?: number;
  /** In space, the axis that is drawn upwards. */
  up?: 'y' | 'z';
}

/** What has to be visible. */
export interface Extent {
  points: Polygon;
  /** Points that need extra room around them, for the arrows and combs that stand on a curve. */
  padded?: Polygon;
}

/** A picture, of which so many pixels at the `top` and at the `bottom` are kept for something else. */
export interface ViewFrame extends Size {
  top?: number;
  bottom?: number;
}

export interface View extends ViewFrame {
  /** The box around the extent. */
  box: Box;
  /** Pixels to a unit, across and down the screen. */
  scales: Point;
  /** Views with the same key put every point on the same pixel. */
  key: unknown[];
  /** Towards the viewer; only in space. */
  toward?: Point;
  /** In space: to the right, upwards and towards the viewer. */
  axes?: Polygon;
  /** In space, the coordinate that is height. */
  upright: number;
  /** In space, a point of two coordinates is one of a profile. */
  toPixel(point: Point): Point;
  /** The point under `pixel`; in space, the one as near the viewer as `like`, or in its profile. */
  toWorld(pixel: Point, like?: Point): Point;
}

/** Room for a handle and its label. */
const MARGIN = 34;
const EXTRA_ROOM = 34;

/** A profile's (radius, height) lies in the plane of x and z. */
export const placeInSpace = (point: Point): Point => (point.length < 3 ? [point[0], 0, point[1]] : point);

/** An axis that is foreshortened to less is seen too nearly end on for a pointer to move a point along it. */
const LEAST_VISIBLE = 0.15;

/** The point of a profile at a place on the screen. A coordinate that cannot be told there stays as in `like`. */
function inProfile([across, above]: Point, [right, up]: Polygon, like: Point): Point {
  const radius = Math.abs(right[0]) > LEAST_VISIBLE ? across / right[0] : like[0];
  return [radius, up[2] > LEAST_VISIBLE ? (above - radius * up[0]) / up[2] : like[1]];
}

/** Right, up and towards the viewer. At azimuth 0 the viewer looks along the y axis. */
function screenAxes({ azimuth = 0, elevation = 0, up }: Camera): Polygon {
  const [[sinA, cosA], [sinE, cosE]] = [azimuth, elevation].map((degrees) => [
    Math.sin((degrees * Math.PI) / 180),
    Math.cos((degrees * Math.PI) / 180),
  ]);
  const axes = [
    [cosA, sinA, 0],
    [-sinE * sinA, sinE * cosA, cosE],
    [cosE * sinA, -cosE * cosA, sinE],
  ];
  return up === 'y' ? axes.map(([x, y, z]) => [x, z, -y]) : axes;
}

/** The box on the screen that holds the points at every azimuth, so that turning the view does not rescale it. */
function turningBox(points: Polygon, pivot: Point, [right, up, toward]: Polygon, upright: number): Box {
  return boxOf(
    points.flatMap((point) => {
      const offset = subtract(point, pivot);
      const radius = Math.hypot(offset[0], offset[3 - upright]);
      const center = [dot(pivot, right), dot(pivot, up) + offset[upright] * up[upright]];
      return [-1, 1].map((side) => add(center, [radius, radius * toward[upright]], side));
    }),
  );
}

/** The middle of the box, and the scales at which it fills `room`. A flat or point-like box still gets a scale. */
function fitBox([low, high]: Box, room: Point, fill: boolean): [center: Point, scales: Point] {
  const center = lerp(low, high, 0.5);
  const noise = Math.max(...center.map(Math.abs), 1e-130) * 1e-12;
  const scales = subtract(high, low).map((side, k) => (side > noise ? room[k] / side : Infinity));
  const least = Math.min(...scales);
  const equal = isFinite(least) ? least : room[1] / Math.max(4, noise * 1e3);
  return [center, scales.map((own) => (fill && isFinite(own) ? own : equal))];
}

export function fitView(
  { points, padded }: Extent,
  camera: Camera,
  { width, height, top = 0, bottom = 0 }: ViewFrame,
): View {
  const box = boxOf(points);
  const axes = box[0].length > 2 ? screenAxes(camera) : undefined;
  const upright = camera.up === 'y' ? 1 : 2;
  const onScreen = (some: Polygon) =>
    axes ? turningBox(some, lerp(...box, 0.5), axes, upright) : boxOf(some);
  const region: Box = camera.view
    ? [camera.view.slice(0, 2), camera.view.slice(2)]
    : axes
      ? onScreen(points)
      : box;
  const margin = camera.view || axes ? MARGIN / 1.5 : MARGIN;
  const room = [width, height - top - bottom].map((side) => Math.max(side - 2 * margin, side / 2));
  const fill = camera.aspect === 'fill';

  let [center, scales] = fitBox(region, room, fill);
  if (padded && !camera.view) {
    const [low, high] = onScreen(padded);
    const extra = scales.map((factor) => EXTRA_ROOM / factor);
    [center, scales] = fitBox(boxOf([...region, subtract(low, extra), add(high, extra)]), room, fill);
  }
  const [cx, cy] = center;
  const middle = (height + top - bottom) / 2;
  const [sx, sy] = [scales[0], camera.yAxis === 'down' && !axes ? scales[1] : -scales[1]];

  return {
    width,
    height,
    top,
    bottom,
    box,
    scales,
    key: [width, height, top, bottom, cx, cy, sx, sy, axes],
    toward: axes?.[2],
    axes,
    upright,
    toPixel(given) {
      const point = axes ? placeInSpace(given) : given;
      const x = axes ? dot(point, axes[0]) : point[0];
      const y = axes ? dot(point, axes[1]) : point[1];
      return [width / 2 + (x - cx) * sx, middle + (y - cy) * sy];
    },
    toWorld(pixel, like = box[0]) {
      const flat = [cx + (pixel[0] - width / 2) / sx, cy + (pixel[1] - middle) / sy];
      if (!axes) return flat;
      if (like.length < 3) return inProfile(flat, axes, like);
      const [across, up] = subtract(flat, [dot(like, axes[0]), dot(like, axes[1])]);
      return add(add(like, axes[0], across), axes[1], up);
    },
  };
}

/** The smallest of 1, 2 and 5 times a power of ten that is `least` or more. */
export function niceStep(least: number): number {
  const power = Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((digit) => +`${digit}e${power}`).find((step) => step >= least) ?? least;
}

/** How far outside the picture a line is still drawn, in pixels. */
const OVERHANG = 8;

/** The pixels within which a line that may run anywhere is drawn. */
export const windowOf = ({ width, height, top, bottom }: View): Box => [
  [-OVERHANG, top || -OVERHANG],
  [width + OVERHANG, bottom ? height - bottom : height + OVERHANG],
];
