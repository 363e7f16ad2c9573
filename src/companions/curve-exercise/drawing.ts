// The reader's answer over the figure. What is right has a ring and what is wrong a cross, so colour is not all that tells.
import { inkOf } from '../../attributes/color.js';
import { evenSteps } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { add, clamp } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { Sketch } from '../../scene/sketch.js';
import type { Verdict } from './verdict.js';

const RIGHT = 'color2';
const WRONG = inkOf('red');
/** In pixels. */
const RADIUS = 8;
const FARTHEST = 20_000;
/** More rings would hide the line. */
const MOST_SIGNS = 100;
const RING = evenSteps(24).map((share) => [Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share)]);
const CROSS = [1, -1].map((slope) => [-0.8, 0.8].map((x) => [x, slope * x]));

const around = (center: Point, sign: Polygon): Polygon => sign.map((offset) => add(center, offset, RADIUS));

export function paintVerdict(sketch: Sketch, { correct, drawing }: Verdict): void {
  if (!drawing) return;
  const inPixels = (points: Polygon) =>
    points.map((point) => sketch.view.toPixel(point).map((x) => clamp(x, -FARTHEST, FARTHEST)));
  const lines = drawing.lines.filter(({ length }) => length > 1).map(inPixels);
  const rings =
    drawing.right.length > MOST_SIGNS ? [] : inPixels(drawing.right).map((place) => around(place, RING));
  const crosses = inPixels(drawing.wrong.slice(0, MOST_SIGNS)).flatMap((place) =>
    CROSS.map((bar) => around(place, bar)),
  );
  sketch.drawPixels('lines', lines, { ink: correct ? RIGHT : WRONG, width: 2, dashed: true });
  sketch.drawPixels('lines', rings, { ink: RIGHT, width: 2 });
  sketch.drawPixels('lines', crosses, { ink: WRONG, width: 2.5 });
}

export function paintSolution(sketch: Sketch, curve: Curve): void {
  sketch.draw('lines', curve.pieces, { ink: RIGHT, width: 1, opacity: 0.7 });
  sketch.dots(
    curve.pieces.flatMap((piece) => piece.slice(1, -1)),
    RIGHT,
    6,
  );
  sketch.curve(curve, { ink: RIGHT, width: 2, dashed: true });
}
