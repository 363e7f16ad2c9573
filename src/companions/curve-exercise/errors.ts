// What an author is told about this tag's attributes.
import { count, quote } from '../../messages/english.js';

export const NEEDS_MATCH =
  'is missing. Give the figure an overlay, a formula or a mark with an id, and name it here.';
export const noSuchChild = (id: string, ids: string[]): string =>
  `the figure has no child with the id ${quote(id)}. ${ids.length ? `Use one of ${ids.join(', ')}` : 'Give that id to an overlay, a formula or a mark in it'}.`;
export const nothingToMatch = (id: string): string =>
  `${quote(id)} has no shape of its own to match. Give it points, a formula or anchors that the figure can meet.`;
export const TARGET_NEEDS_MATCH =
  'it works with ask="match" and ask="match-points". Set one of those, or remove it.';
export const needsJoints = (ask: string): string =>
  `${quote(ask)} is asked of joints, and the curve is one piece. Use a piecewise-bezier with two or more.`;
export const cannotAsk = (ask: string, reason: string): string =>
  `${quote(ask)} does not work here. ${reason}`;
export const NEEDS_OVERLAY =
  'ask="match-points" needs an overlay with points of its own. Name one, or use ask="match".';
export const otherCount = (found: number, needed: number): string =>
  `it has ${count(found, 'point')}, but the figure has ${needed}. Give both as many.`;
export const outOfReach = (index: number, reason: string): string =>
  `the reader may not be able to reach its point ${index} (from 0), since ${reason}.`;
export const IS_FIXED = "the figure's is locked or readonly";
export const IS_OFF_GRID = 'it is not on the grid of snap';
export const IS_OUT_OF_VIEW = 'it is outside the view';
export const NEEDS_OF = 'is missing. With ask="value", list what is asked for, as in distance(A, B).';
export const ONLY_WITH_VALUE = 'it has no effect without ask="value".';
export const tooManyLabels = (found: number): string => `of lists only ${count(found, 'value')}.`;
