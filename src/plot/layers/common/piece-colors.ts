// The colours that the pieces of a curve take in turn.
import type { Figure } from '../../../model/figure.js';
import { ownInkOf } from '../../../model/tree.js';
import { inkInTurn, PIECE_COLORS } from '../../../scene/scene.js';
import type { Ink } from '../../../scene/scene.js';

/** Which colour a piece takes. On a closed curve the last piece must also differ from the first. */
export const turnOf = (piece: number, count: number, closed: boolean): number =>
  closed && piece && piece === count - 1 && piece % PIECE_COLORS === 0 ? 2 : piece % PIECE_COLORS;

/** Calls `paint` for each colour, with a test for the pieces that take it. */
export function byColor(
  count: number,
  closed: boolean,
  paint: (turn: number, keep: (piece: number) => boolean) => void,
): void {
  for (let turn = 0; turn < Math.min(count, PIECE_COLORS); turn++) {
    paint(turn, (piece) => turnOf(piece, count, closed) === turn);
  }
}

/** The colour in which a figure draws one of its pieces. */
export function inkOfPiece(figure: Figure, piece: number): Ink {
  const { shape, layers } = figure;
  const isColored = shape.type === 'curve' && layers.has('segments');
  return (
    ownInkOf(figure) ??
    (isColored ? inkInTurn(turnOf(piece, shape.curve.pieces.length, shape.closed)) : 'curve')
  );
}
