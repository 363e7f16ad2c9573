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
  toPixel(point: Point): Point;
  /** The point under `pixel`; in space, the one as near the viewer as `like`. */
  toWorld(pixel: Point, like?: Point): Point;
}

/** Room for a handle and its label. */
const MARGIN = 34;
const EXTRA_ROOM = 34;

/** Right, up and towards the viewer. At azimuth 0 the viewer looks along the y axis. */
function screenAxes({ azimuth = 0, elevation = 0 }: Camera): Polygon {
  const [[sinA, cosA], [sinE, cosE]] = [azimuth, elevation].map((degrees) => [
    Math.sin((degrees * Math.PI) / 180),
    Math.cos((degrees * Math.PI) / 180),
  ]);
  return [
    [cosA, sinA, 0],
    [-sinE * sinA, sinE * cosA, cosE],
    [cosE * sinA, -cosE * cosA, sinE],
  ];
}

/** The box on the screen that holds the points at every azimuth, so that turning the view does not rescale it. */
function turningBox(points: Polygon, pivot: Point, [right, up, toward]: Polygon): Box {
  return boxOf(
    points.flatMap((point) => {
      const [x, y, z] = subtract(point, pivot);
      const radius = Math.hypot(x, y);
      const center = [dot(pivot, right), dot(pivot, up) + z * up[2]];
      return [-1, 1].map((side) => add(center, [radius, radius * toward[2]], side));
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
  const onScreen = (some: Polygon) => (axes ? turningBox(some, lerp(...box, 0.5), axes) : boxOf(some));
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
    toPixel(point) {
      const x = axes ? dot(point, axes[0]) : point[0];
      const y = axes ? dot(point, axes[1]) : point[1];
      return [width / 2 + (x - cx) * sx, middle + (y - cy) * sy];
    },
    toWorld(pixel, like = box[0]) {
      const flat = [cx + (pixel[0] - width / 2) / sx, cy + (pixel[1] - middle) / sy];
      if (!axes) return flat;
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
