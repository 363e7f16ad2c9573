import { locate } from '../../geometry/curve.js';
import { sum } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import { fixed, rounded } from '../../notation/format.js';
import { inkInTurn } from '../../scene/scene.js';
import type { CurveShape } from '../../shapes/shape.js';
import type { Words } from '../common/words.js';
import { isHermite } from './alone.js';

const MOST_TERMS = 8;

/** The largest of a curve's basis `values`, in the order of their points, and what all add up to. */
export function sumOf(
  figure: Figure,
  values: number[],
  only: number[] | undefined,
  precision: number,
  translator: Translator,
): Words[] {
  const shape = figure.shape as CurveShape;
  const [piece] = locate(shape.curve.breaks, figure.t);
  const acting = [...values.keys()].filter((i) => shape.influences(i, piece) && (!only || only.includes(i)));
  const textOf = (i: number) => translator.numerals(fixed(values[i], precision));
  // Only a whole basis of points adds up to something.
  if (only || isHermite(shape)) {
    return acting
      .slice(0, MOST_TERMS)
      .flatMap((i, k) => [{ content: k ? '\u2003' : '' }, { content: textOf(i), ink: inkInTurn(i) }]);
  }
  const shown = acting
    .toSorted((a, b) => Math.abs(values[b]) - Math.abs(values[a]))
    .slice(0, MOST_TERMS)
    .sort((a, b) => a - b);
  const terms = shown.flatMap((i, k) => {
    const text = textOf(i);
    const isNegative = text.startsWith('−');
    return [
      { content: k ? (isNegative ? ' − ' : ' + ') : '' },
      { content: k && isNegative ? text.slice(1) : text, ink: inkInTurn(i) },
    ];
  });
  const total = translator.numerals(rounded(sum(values), precision));
  return [...terms, { content: `${acting.length > MOST_TERMS ? ' + …' : ''} = ${total}` }];
}
