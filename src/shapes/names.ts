// What the points of a shape are called. The figure, its handles and every companion take the names from here.
import { readLabel, withScripts } from '../notation/label.js';
import type { Name } from '../notation/label.js';
import type { Shape } from './shape.js';

/** The settings that names come from. */
export interface Naming {
  symbol: string;
  firstIndex: number;
  pointLabels?: string[];
  levelSymbols?: string[];
}

/** In a list of labels, it holds a place that has none. */
export const UNLABELLED = '-';

export function givenName(label: string | undefined): Name | undefined {
  return label && label !== UNLABELLED ? readLabel(label) : undefined;
}

/** The name that the author has given to a point. */
export const ownNameOf = ({ pointLabels }: Naming, index: number): Name | undefined =>
  givenName(pointLabels?.[index]);

export const isUnlabelled = ({ pointLabels }: Naming, index: number): boolean =>
  pointLabels?.[index] === UNLABELLED;

/** The symbol with the point's index, or with its place in a net. */
export function usualNameOf(shape: Shape | undefined, { symbol, firstIndex }: Naming, index: number): Name {
  const scripts = shape?.type === 'surface' ? shape.scriptsOf?.(index, firstIndex) : undefined;
  return withScripts(symbol, ...(scripts ?? [String(index + firstIndex)]));
}

export const nameOf = (shape: Shape, naming: Naming, index: number): Name =>
  ownNameOf(naming, index) ?? usualNameOf(shape, naming, index);
