// What the points of a shape are called. The figure, its handles and every companion take the names from here.
import type { Net } from '../notation/grid.js';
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

/** How the points of a surface are arranged; nothing for any other shape. */
export const netOf = (shape: Shape): Net | undefined =>
  shape.type === 'surface'
    ? { patches: shape.patchCount, rows: shape.rows.length, columns: shape.rows[0].length }
    : undefined;

/** The symbol with the point's index; in a net, with its row and column, and the number of its patch if there are several. */
export function usualNameIn(net: Net | undefined, { symbol, firstIndex }: Naming, index: number): Name {
  if (!net) return withScripts(symbol, String(index + firstIndex));
  const { patches, rows, columns } = net;
  const numbers = [Math.floor(index / columns) % rows, index % columns].map((number) => number + firstIndex);
  const sub = numbers.join(Math.max(columns, rows) + firstIndex > 10 ? ',' : '');
  const patch = Math.floor(index / (columns * rows)) + firstIndex;
  return withScripts(symbol, sub, patches > 1 ? String(patch) : undefined);
}

export const usualNameOf = (shape: Shape, naming: Naming, index: number): Name =>
  usualNameIn(netOf(shape), naming, index);

export const nameOf = (shape: Shape, naming: Naming, index: number): Name =>
  ownNameOf(naming, index) ?? usualNameOf(shape, naming, index);
