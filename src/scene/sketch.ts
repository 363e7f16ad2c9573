import { approximate } from '../geometry/approximate.js';
import { pointOnPiece } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { add, distance, subtract, unit } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { placeLabels } from './labels.js';
import type { LabelRequest } from './labels.js';
import type { Ink, Layer, Pen, Scene, Shape } from './scene.js';
import type { View } from './view.js';

/** In pixels, at the samples; it leaves the curve between them well within a quarter of a pixel. */
const CURVE_TOLERANCE = 0.06;

/** Collects one layer's shapes and labels. Methods take the figure's coordinates unless they say pixels. */
export class Sketch {
  readonly shapes: Shape[] = [];
  readonly requests: LabelRequest[] = [];

  constructor(
    readonly view: View,
    readonly layer?: Layer,
  ) {}

  drawPixels(form: Shape['form'], runs: Polygon[], pen: Pen): void {
    if (runs[0]?.length) this.shapes.push({ ...pen, layer: this.layer, form, runs });
  }

  draw(form: Shape['form'], runs: Polygon[], pen: Pen): void {
    this.drawPixels(
      form,
      runs.map((run) => run.map(this.view.toPixel)),
      pen,
    );
  }

  dots(points: Polygon, ink: Ink, width: number): void {
    this.draw('dots', [points], { ink, width });
  }

  squares(points: Polygon, ink: Ink, side: number): void {
    const r = side / 2;
    const runs = points.map(this.view.toPixel).map(([x, y]) => [
      [x - r, y - r],
      [x + r, y - r],
      [x + r, y + r],
      [x - r, y + r],
    ]);
    this.drawPixels('areas', runs, { ink, width: 0, fill: 1 });
  }

  /** Draws the pieces that `keep` accepts: exactly if they are polynomials of degree 3 or less. */
  curve(curve: Curve, pen: Pen, keep: (piece: number) => boolean = () => true): void {
    const { toPixel } = this.view;
    const runs = curve.pieces.flatMap((points, piece) => {
      if (!keep(piece)) return [];
      if (points.length <= 4 && !curve.evaluate) return [points.map(toPixel)];
      const parts = Math.ceil(points.length / 3);
      return approximate((u) => toPixel(pointOnPiece(curve, piece, u)), parts, CURVE_TOLERANCE);
    });
    this.drawPixels('beziers', runs, pen);
  }

  /** Each arrow is its tail and its tip, in pixels. One too short to have a direction is left out. */
  arrows(arrows: Polygon[], pen: Pen): void {
    const shafts: Polygon[] = [];
    const heads: Polygon[] = [];
    for (const [tail, tip] of arrows) {
      const head = Math.min(distance(tail, tip), 6 + 2 * pen.width);
      if (head < 0.5) continue;
      const [x, y] = unit(subtract(tip, tail));
      const neck = add(tip, [x, y], -head);
      shafts.push([tail, neck]);
      heads.push([tip, add(neck, [-y, x], 0.38 * head), add(neck, [y, -x], 0.38 * head)]);
    }
    this.drawPixels('lines', shafts, pen);
    this.drawPixels('areas', heads, { ink: pen.ink, width: 0, fill: pen.opacity ?? 1 });
  }

  /** Asks for a label at `point`, on the side away from its `neighbours`. */
  label(point: Point, neighbours: (Point | undefined)[], text: Omit<LabelRequest, 'anchor' | 'away'>): void {
    const anchor = this.view.toPixel(point);
    // The small lift settles the side for a point in line with its neighbours.
    let away = [0.01, -0.05];
    for (const other of neighbours)
      if (other) away = add(away, unit(subtract(anchor, this.view.toPixel(other))));
    this.requests.push({ ...text, anchor, away });
  }
}

/** The sketches, bottom first, as one scene with its labels placed. */
export function toScene(sketches: Sketch[], { width, height }: View): Scene {
  const shapes = sketches.flatMap((sketch) => sketch.shapes);
  const requests = sketches.flatMap((sketch) => sketch.requests);
  return { width, height, shapes, labels: placeLabels(requests, shapes, { width, height }) };
}
