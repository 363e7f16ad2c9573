import { first, last } from '../../geometry/vector.js';
import type { Sketch } from '../../scene/sketch.js';
import type { CurveShape, PiecewiseShape } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import { CROWD, MOST_LABELS } from './common/pens.js';

export function paintJointSquares(sketch: Sketch, { curve, closed }: CurveShape): void {
  const places = curve.pieces.slice(closed ? 0 : 1).map(first);
  sketch.squares(places, 'point', places.length > CROWD ? 1.5 : 6);
}

function paintContinuity(sketch: Sketch, { curve: { pieces }, joined, joints }: PiecewiseShape): void {
  const places = joined.map(([before]) => last(pieces[before]));
  sketch.squares(places, 'point', 11);
  joints.slice(0, MOST_LABELS).forEach((continuity, i) => {
    const [text, sup] = continuity;
    const ink = continuity === 'C0' ? 'color1' : 'color2';
    const neighbours = [pieces[joined[i][0]].at(-2), pieces[joined[i][1]][1]];
    sketch.label(places[i], neighbours, { text, sup, ink, layer: 'joints', rank: 1, gap: 12 }, -1);
  });
}

/** The places where pieces meet; on a surface, the seams between its patches. */
export const joints = defineLayer({
  name: 'joints',
  order: 150,
  paint(sketch, { shape }) {
    if (shape.type !== 'curve') return;
    if (shape.family === 'piecewise') paintContinuity(sketch, shape);
    else paintJointSquares(sketch, shape);
  },
});
