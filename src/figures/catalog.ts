import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { bezierCurve } from './bezier-curve.js';
import { bezierSubdivision } from './bezier-subdivision.js';
import { bezierSurface } from './bezier-surface.js';
import { deboorSpline } from './deboor-spline.js';
import { decasteljauSteps } from './decasteljau-steps.js';
import type { FigureKind } from './figure.js';
import { interpolatingSpline } from './interpolating-spline.js';
import { piecewiseBezier } from './piecewise-bezier.js';
import { attributeName, propertyName } from './readers.js';
import { toProblem } from './settings.js';
import { FigureState } from './state.js';

export const FIGURE_KINDS: FigureKind[] = [
  bezierCurve,
  decasteljauSteps,
  deboorSpline,
  bezierSubdivision,
  interpolatingSpline,
  piecewiseBezier,
  bezierSurface,
];

/** Attributes that any HTML element may carry. They mean nothing to a figure, and are no mistake. */
const GLOBAL = /^(id|class|style|title|lang|dir|slot|hidden|disabled|(data|aria)-.*)$/;

/** `text` as one of `options`; else an error about `subject`, which suggests the nearest. */
export function choose<T extends string>(subject: string, text: string, options: readonly T[]): T {
  try {
    return readKeyword(text, options);
  } catch (error) {
    throw new InputError(toProblem(error, subject).message);
  }
}

export function kindOf(tag: string): FigureKind {
  const tags = FIGURE_KINDS.map((kind) => kind.tag);
  return FIGURE_KINDS[tags.indexOf(choose('tag', tag, tags))];
}

/** A figure outside any page. What an element would show as a message is thrown here. */
export function stateOf(tag: string, attributes: Record<string, unknown>): FigureState {
  const state = new FigureState(kindOf(tag));
  const names = Object.keys(state.kind.attributes).map(attributeName);
  for (const [given, value] of Object.entries(attributes)) {
    const name = attributeName(given);
    if (!GLOBAL.test(name)) state.set(propertyName(choose('attribute', name, names)), value);
  }
  if (state.problems.length) throw new InputError(state.problems.map(({ message }) => message).join(' '));
  return state;
}
