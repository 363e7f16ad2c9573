// The layers that show the curve and its Bézier pieces.
import { edgesOf } from '../../geometry/box.js';
import { boundsOf } from '../../geometry/search.js';
import { first, last, pairwise, same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { Painter, Subject } from '../figure.js';
import { CROWD } from './polygon.js';

const PIECE_COLORS = 4;

/** Which colour a piece takes. On a closed curve the last piece must also differ from the first. */
const turnOf = (piece: number, count: number, closed?: boolean): number =>
  closed && piece && piece === count - 1 && piece % PIECE_COLORS === 0 ? 2 : piece % PIECE_COLORS;

/** Calls `paint` for each colour, with a test for the pieces that take it. */
export function byColor(
  count: number,
  closed: boolean | undefined,
  paint: (turn: number, keep: (piece: number) => boolean) => void,
): void {
  for (let turn = 0; turn < Math.min(count, PIECE_COLORS); turn++) {
    paint(turn, (piece) => turnOf(piece, count, closed) === turn);
  }
}

export const paintCurve: Painter = (sketch, { model, layers }) => {
  // Under coloured pieces the curve is thin, or its edges would show around them.
  const covered = layers.has('segments') && !model.segmentsAt;
  if (model.curve)
    sketch.curve(
      model.curve,
      covered ? { ink: 'curve', width: 1, faint: true } : { ink: 'curve', width: 3, main: true },
    );
};

export const paintSegments: Painter = (sketch, { model: { curve, closed } }) =>
  byColor(curve?.pieces.length ?? 0, closed, (turn, keep) =>
    sketch.curve(curve!, { ink: inkInTurn(turn), width: 3, main: true }, keep),
  );

/** Squares where the pieces meet. */
export const paintJoints: Painter = (sketch, { model: { curve, closed } }) => {
  const joints = curve?.pieces.slice(closed ? 0 : 1).map(first) ?? [];
  sketch.squares(joints, 'point', joints.length > CROWD ? 1.5 : 6);
};

/** The first and last leg of each cubic piece, but for the outermost two where those lie on the polygon. */
function endLegs(pieces: Polygon[], points: Polygon): Polygon[] {
  const [start, end] = [first(pieces).slice(0, 2), last(pieces).slice(2)];
  const legs = pairwise(pieces, (before, after) => [before[2], after[0], after[1]]);
  return same([start[0], end[1]], [first(points), last(points)]) ? legs : [start, ...legs, end];
}

/** Each piece's inner Bézier points in its colour, joined by dashes; with `endLegsOnly`, only to the joints. */
export function paintBezierPoints(sketch: Sketch, subject: Subject, endLegsOnly = false): void {
  const { pieces = [] } = subject.model.curve ?? {};
  const legs = endLegsOnly && subject.layers.has('polygon') ? endLegs(pieces, subject.model.points) : pieces;
  const crowded = pieces.length > CROWD;
  sketch.draw('lines', legs, {
    ink: 'polygon',
    width: 1,
    opacity: 0.6,
    dashed: !crowded,
    faint: crowded,
  });
  byColor(pieces.length, subject.model.closed, (turn, keep) => {
    const inner: Polygon = [];
    pieces.forEach((piece, i) => {
      for (let k = 1; k < piece.length - 1 && keep(i); k++) inner.push(piece[k]);
    });
    sketch.dots(inner, inkInTurn(turn), crowded ? 2 : 6);
  });
  paintJoints(sketch, subject);
}

/** The nodes as dots, while they can be told apart, and the polyline through them if `joined`. */
export function paintNodes(sketch: Sketch, { model, t }: Subject, joined = true): void {
  const nodes = model.nodesAt?.(t) ?? [];
  const dotted = nodes.length <= CROWD;
  if (joined || !dotted) sketch.draw('lines', [nodes], { ink: 'point', width: joined ? 1.2 : 0.4 });
  if (dotted) sketch.dots(nodes, 'point', nodes.length > 50 ? 3 : 5);
}

export const paintBounds: Painter = (sketch, { model: { curve } }) => {
  if (curve) sketch.draw('lines', edgesOf(boundsOf(curve)), { ink: 'color4', width: 1.2, dashed: true });
};
