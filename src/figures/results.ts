// The numbers that a script or a table reads from a figure. None shares an array with the figure.
import { powerForm } from '../geometry/bezier.js';
import type { Polygon } from '../geometry/vector.js';
import type { FigureState } from './state.js';

/** A deep copy, with no negative zero. */
export const copy = <T>(value: T): T =>
  (Array.isArray(value) ? value.map(copy) : typeof value === 'number' ? value + 0 : value) as T;

export const segmentsOf = ({ model, t }: FigureState): Polygon[] =>
  copy(model.segmentsAt?.(t) ?? model.curve?.pieces ?? []);

export const coefficientsOf = (state: FigureState): Polygon[] | null =>
  state.model.curve?.lifted ? null : copy(segmentsOf(state).map(powerForm));

export const constructionOf = ({ model, t }: FigureState): Polygon[] =>
  copy(model.constructionAt?.(t).levels ?? []);

export const nodesOf = ({ model, t }: FigureState): Polygon => copy(model.nodesAt?.(t) ?? []);
