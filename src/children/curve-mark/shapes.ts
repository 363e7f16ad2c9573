// How each shape of a mark is drawn, and where its text goes.
import { evenSteps } from '../../geometry/curve.js';
import {
  add,
  centroid,
  distance,
  dot,
  last,
  lerp,
  same,
  scale,
  subtract,
  unit,
} from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { readLabel } from '../../notation/label.js';
import type { DotStyle, Ink, Pen } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';

export const MARK_SHAPES = ['dot', 'line', 'arrow', 'area', 'circle', 'text'] as const;
export type MarkShape = (typeof MARK_SHAPES)[number];

interface MarkDrawing {
  points: Polygon;
  radius: number;
  ink: Ink;
  dashed: boolean;
  thickness: number;
  dot: DotStyle;
  dotSize: number;
  text: string;
  /** It follows the text, and changes as the figure does. */
  value?: string;
  /** Those of the first point in the figure's polygon. */
  neighbours?: (Point | undefined)[];
  /** The figure's points. A line has its text on the side away from them. */
  around: Polygon;
}

const WIDTH = 1.8;
const DOT = 9;
/** An arrow stops short of the dot that it points at, in pixels. */
const ARROW_CLEARANCE = 6;
const CIRCLE_STEPS = evenSteps(96).map((share) => 2 * Math.PI * share);

/** In space, a circle faces the viewer: it is the outline of a ball. */
function circleInPixels({ toPixel, scales }: View, center: Point, radius: number): Polygon {
  const [x, y] = toPixel(center);
  return CIRCLE_STEPS.map((angle) => [
    x + radius * scales[0] * Math.cos(angle),
    y - radius * scales[1] * Math.sin(angle),
  ]);
}

function paintArrow(sketch: Sketch, pixels: Polygon, pen: Pen, clearance: number): void {
  const [from, tip] = pixels.slice(-2);
  const short = add(tip, unit(subtract(from, tip)), Math.min(clearance, distance(from, tip) / 4));
  if (pixels.length > 2) sketch.drawPixels('lines', [pixels.slice(0, -1)], pen);
  sketch.arrows([[from, short]], pen);
}

/** Beside the middle of the middle leg. */
function besideLine(pixels: Polygon, inside: Point): [anchor: Point, away: Point] {
  const [a, b] = pixels.slice(Math.floor(pixels.length / 2) - 1);
  const anchor = pixels.length % 2 ? b : lerp(a, b, 0.5);
  const across = [b[1] - a[1], a[0] - b[0]];
  const side = dot(across, subtract(anchor, inside));
  // Where that says nothing, it goes above.
  return [anchor, scale(across, Math.abs(side) > 1e-6 ? side : across[1] > 0 ? -1 : 1)];
}

export function paintMark(sketch: Sketch, shape: MarkShape, drawing: MarkDrawing): void {
  const { points, radius, ink, text, value, thickness, dotSize, neighbours = [], around } = drawing;
  const { view } = sketch;
  const pixels = points.map(view.toPixel);
  const pen: Pen = { ink, width: WIDTH * thickness, dashed: drawing.dashed || undefined };
  const note = value ? { text: value, layer: 'marks', upright: true } : undefined;
  const label = (text || note) && { ...sketch.authored(readLabel(text)), note, ink, layer: 'marks' };
  const request = (anchor: Point, away: Point, centered = false) =>
    label && sketch.requests.push({ ...label, anchor, away, gap: 6, centered });

  if (shape === 'dot') {
    sketch.markers(points, ink, DOT * dotSize, drawing.dot);
    if (label) sketch.label(points[0], neighbours, { ...label, gap: (DOT * (1 + dotSize)) / 2 });
  } else if (shape === 'circle') {
    const circle = circleInPixels(view, points[0], radius);
    sketch.drawPixels('lines', [circle], { ...pen, width: 1.4 * thickness });
    const upperRight = circle[Math.floor(circle.length / 8)];
    request(upperRight, subtract(upperRight, pixels[0]));
  } else if (shape === 'area' || shape === 'text') {
    if (shape === 'area') {
      sketch.draw('areas', [points], { ink, width: 0, fill: 0.14, faint: true });
      sketch.draw('lines', [[...points, points[0]]], { ...pen, width: 1.2 * thickness, opacity: 0.7 });
    }
    request(centroid(pixels), [0, -1], true);
  } else {
    const endsOnPoint = around.some((point) => same(point, last(points)));
    if (shape === 'arrow')
      paintArrow(sketch, pixels, { ...pen, width: 2 * thickness }, endsOnPoint ? ARROW_CLEARANCE : 0);
    else sketch.draw('lines', [points], pen);
    if (label) request(...besideLine(pixels, around.length ? view.toPixel(centroid(around)) : pixels[0]));
  }
}
