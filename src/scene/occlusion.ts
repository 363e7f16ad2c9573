import { distance, dot, lerp, pairwise, times } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { ScreenGrid } from './screen-grid.js';
import type { View } from './view.js';

/** Visibility is tested this often along a line, in pixels. */
const STEP = 4;
const MOST_STEPS = 200;

/** Polylines in the figure's coordinates, parted into the stretches that can be seen and those that cannot. */
interface Stretches {
  seen: Polygon[];
  hidden: Polygon[];
}

/** What some triangles in space hide from the viewer. */
export class Occlusion {
  /** With corners as x and y in pixels, and nearness. */
  readonly #triangles: Polygon[];
  readonly #grid: ScreenGrid;
  readonly #view: View;
  readonly #margin: number;

  /** `margin` is how far behind the triangles a point must be: more than they stray from the surface that they stand for. */
  constructor(triangles: Polygon[], view: View, margin: number) {
    this.#view = view;
    this.#margin = margin;
    this.#triangles = view.toward
      ? triangles.map((corners) => corners.map((corner) => this.#onScreen(corner)))
      : [];
    this.#grid = new ScreenGrid(view, this.#triangles);
    for (const corners of this.#triangles) this.#grid.add(corners);
  }

  hides(point: Point): boolean {
    return this.#covers(point, this.#margin);
  }

  /** Whether a point is over the triangles on the screen, in front or behind. */
  overlaps(point: Point): boolean {
    return this.#covers(point, -Infinity);
  }

  /** How near the viewer the foremost triangle is at a pixel; −∞ if there is none. */
  nearnessAt([x, y]: Point): number {
    const area = (p: Point, q: Point) => (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    let nearness = -Infinity;
    for (const index of this.#grid.at(x, y)) {
      const triangle = this.#triangles[index];
      const a = triangle[0];
      const b = triangle[1];
      const c = triangle[2];
      const u = area(b, c);
      const v = area(c, a);
      const w = area(a, b);
      const whole = u + v + w;
      const isInside = u / whole >= 0 && v / whole >= 0 && w / whole >= 0;
      if (isInside) nearness = Math.max(nearness, (u * a[2] + v * b[2] + w * c[2]) / whole);
    }
    return nearness;
  }

  #covers(point: Point, margin: number): boolean {
    if (!this.#triangles.length) return false;
    const [x, y, nearness] = this.#onScreen(point);
    return this.nearnessAt([x, y]) > nearness + margin;
  }

  part(polylines: Polygon[]): Stretches {
    const stretches: Stretches = { seen: [], hidden: [] };
    for (const polyline of polylines) {
      let open: { points: Polygon; hidden: boolean } | undefined;
      pairwise(polyline, (start, end) => {
        const pixels = distance(this.#view.toPixel(start), this.#view.toPixel(end));
        const steps = this.#triangles.length ? Math.min(Math.ceil(pixels / STEP) || 1, MOST_STEPS) : 1;
        times(steps, (i) => {
          const hidden = this.hides(lerp(start, end, (i + 0.5) / steps));
          if (hidden === open?.hidden) return;
          const border = lerp(start, end, i / steps);
          if (i > 0) open?.points.push(border);
          open = { points: [border], hidden };
          stretches[hidden ? 'hidden' : 'seen'].push(open.points);
        });
        open!.points.push(end);
      });
    }
    return stretches;
  }

  #onScreen(point: Point): Point {
    const pixel = this.#view.toPixel(point);
    return [pixel[0], pixel[1], dot(point, this.#view.toward!)];
  }
}
