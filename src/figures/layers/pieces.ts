// The layers that show the curve and its Bézier pieces.
import { edgesOf } from '../../geometry/box.js';
import { boundsOf } from '../../geometry/search.js';
import { distance, first, last } from '../../geometry/vector.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { Painter, Subject } from '../figure.js';

const PIECE_COLORS = 4;

/** Which colour a piece takes. On a closed curve the last piece must also differ from the first. */
const turnOf = (piece: number, count: number, closed?: boolean): number =>
  closed && piece && piece === count - 1 && piece % PIECE_COLORS === 0 ? 2 : piece % PIECE_COLORS;

/** Calls `paint` for each colour, with a test for the pieces that take it. */
function byColor({ model }: Subject, paint: (turn: number, keep: (piece: number) => boolean) => void): void {
  const count = model.curve?.pieces.length ?? 0;
  for (let turn = 0; turn < Math.min(count, PIECE_COLORS); turn++) {
    paint(turn, (piece) => turnOf(piece, count, model.closed) === turn);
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

export const paintSegments: Painter = (sketch, subject) =>
  byColor(subject, (turn, keep) =>
    sketch.curve(subject.model.curve!, { ink: inkInTurn(turn), width: 3, main: true }, keep),
  );

/** Squares where the pieces meet. */
export const paintJoints: Painter = (sketch, { model: { curve, closed } }) => {
  const joints = curve?.pieces.slice(closed ? 0 : 1).map(first) ?? [];
  sketch.squares(joints, 'point', joints.length > 200 ? 1.5 : 6);
};

/** Each piece's inner Bézier points in its colour, joined by dashes; with `endLegsOnly`, only to the joints. */
export function paintBezierPoints(sketch: Sketch, subject: Subject, endLegsOnly = false): void {
  const { pieces = [] } = subject.model.curve ?? {};
  const short = endLegsOnly && subject.layers.has('polygon');
  const { points } = subject.model;
  const legs = short
    ? pieces
        .flatMap((piece) => [piece.slice(0, 2), piece.slice(-2)])
        .filter((leg) => distance(leg[0], points[0]) && distance(leg[1], last(points)))
    : pieces;
  sketch.draw('lines', legs, { ink: 'polygon', width: 1, opacity: 0.6, dashed: pieces.length <= 200 });
  byColor(subject, (turn, keep) => {
    const inner = pieces.flatMap((piece, i) => (keep(i) ? piece.slice(1, -1) : []));
    sketch.dots(inner, inkInTurn(turn), pieces.length > 200 ? 2 : 6);
  });
  paintJoints(sketch, subject);
}

/** The nodes as dots, while they can be told apart, and the polyline through them if `joined`. */
export function paintNodes(sketch: Sketch, { model, t }: Subject, joined = true): void {
  const nodes = model.nodesAt?.(t) ?? [];
  const dotted = nodes.length <= 200;
  if (joined || !dotted)
    sketch.draw('lines', [nodes], { ink: joined ? 'color1' : 'point', width: joined ? 1.6 : 0.4 });
  if (dotted) sketch.dots(nodes, joined ? 'color1' : 'point', nodes.length > 50 ? 3 : joined ? 7 : 5);
}

export const paintBounds: Painter = (sketch, { model: { curve } }) => {
  if (curve) sketch.draw('lines', edgesOf(boundsOf(curve)), { ink: 'color4', width: 1.2, dashed: true });
};
