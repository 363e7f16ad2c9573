// What the points that follow from the given ones are called.
import { withScripts } from '../notation/label.js';
import type { Name } from '../notation/label.js';
import { givenName, nameOf } from './names.js';
import type { Naming } from './names.js';
import { isFamily } from './shape.js';
import type { Shape } from './shape.js';

/** Of a point of the construction. That of an interpolant starts from its Bézier points, which are called b. */
export function levelNameOf(shape: Shape, naming: Naming, level: number, index: number): Name {
  const onBezierPoints = isFamily(shape, 'interpolant');
  if (!level && !onBezierPoints) return nameOf(shape, naming, index);
  const sub = String(index + naming.firstIndex);
  const own = givenName(naming.levelSymbols?.[level - 1]);
  if (own?.math) return withScripts(naming.levelSymbols![level - 1], sub);
  if (own) return { text: own.text, sub, sup: own.sup };
  return withScripts(onBezierPoints ? 'b' : naming.symbol, sub, level ? String(level) : undefined);
}

/** Of a Bézier point of a piece. Pieces count from 1. */
export const bezierNameOf = ({ firstIndex }: Naming, piece: number, index: number): Name => ({
  text: 'b',
  sub: String(index + firstIndex),
  sup: String(piece + 1),
});
