import { lerp } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Size } from './scene.js';
import { ScreenGrid } from './screen-grid.js';
import { placeInSpace } from './view.js';

/** Visibility is tested this often along a line, in pixels. */
const STEP = 5;
const MOST_STEPS = 200;

/** Polylines in the figure's coordinates, parted into the stretches that can be seen and those that cannot. */
interface Stretches {
  seen: Polygon[];
  hidden: Polygon[];
}

/** How near the viewer a convex polygon is at a pixel; −∞ if it is not there. It runs thousands of times in a frame. */
function nearnessIn(polygon: Polygon, x: number, y: number): number {
  const a = polygon[0];
  for (let i = 2; i < polygon.length; i++) {
    const b = polygon[i - 1];
    const c = polygon[i];
    const u = (b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x);
    const v = (c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x);
    const w = (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
    const whole = u + v + w;
    if (whole && u * whole >= 0 && v * whole >= 0 && w * whole >= 0)
      return (u * a[2] + v * b[2] + w * c[2]) / whole;
  }
  return -Infinity;
}

/** What some faces in space hide from the viewer. */
export class Occlusion {
  readonly #grid: ScreenGrid;

  /**
   * @param polygons With corners as x and y in pixels, and nearness, as `project` gives them.
   * @param margin How far behind them a point must be: more than they stray from the surface that they stand for.
   */
  constructor(
    readonly polygons: Polygon[],
    size: Size,
    readonly project: (point: Point) => Point,
    readonly margin: number,
  ) {
    this.#grid = new ScreenGrid(size, polygons);
    for (const corners of polygons) this.#grid.add(corners);
  }

  hides(point: Point): boolean {
    const [x, y, nearness] = this.project(placeInSpace(point));
    return this.#covers(x, y, nearness + this.margin);
  }

  /** Whether a point is over the faces on the screen, in front or behind. */
  overlaps(point: Point): boolean {
    const [x, y] = this.project(point);
    return this.#covers(x, y, -Infinity);
  }

  /** The index of the polygon that is seen at a pixel, or −1. */
  foremostAt([x, y]: Point): number {
    return this.#grid.at(x, y).findLast((index) => nearnessIn(this.polygons[index], x, y) > -Infinity) ?? -1;
  }

  /** @param share Of the margin. */
  part(polylines: Polygon[], share = 1): Stretches {
    const stretches: Stretches = { seen: [], hidden: [] };
    for (const polyline of polylines) {
      let [open, wasHidden]: [Polygon?, boolean?] = [];
      let from = this.project(polyline[0]);
      for (let k = 1; k < polyline.length; k++) {
        const to = this.project(polyline[k]);
        const [across, down, nearer] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
        const steps = Math.min(Math.ceil((Math.abs(across) + Math.abs(down)) / STEP) || 1, MOST_STEPS);
        for (let i = 0; i < steps; i++) {
          const along = (i + 0.5) / steps;
          const nearness = from[2] + along * nearer + share * this.margin;
          const isHidden = this.#covers(from[0] + along * across, from[1] + along * down, nearness);
          if (isHidden === wasHidden) continue;
          const border = i ? lerp(polyline[k - 1], polyline[k], i / steps) : polyline[k - 1];
          if (i) open?.push(border);
          [open, wasHidden] = [[border], isHidden];
          stretches[isHidden ? 'hidden' : 'seen'].push(open);
        }
        open!.push(polyline[k]);
        from = to;
      }
    }
    return stretches;
  }

  #covers(x: number, y: number, nearness: number): boolean {
    const near = this.#grid.at(x, y);
    for (let i = near.length - 1; i >= 0; i--)
      if (nearnessIn(this.polygons[near[i]], x, y) > nearness) return true;
    return false;
  }
}
