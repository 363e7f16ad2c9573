// What an author is told about this tag's attributes.
import { quote } from '../../messages/english.js';

export const NEEDS_MATCH =
  'is missing. Give the figure an overlay, a formula or a mark with an id, and name it here.';
export const noSuchChild = (id: string, ids: string[]): string =>
  `the figure has no child with the id ${quote(id)}. ${ids.length ? `Use one of ${ids.join(', ')}` : 'Give that id to an overlay, a formula or a mark in it'}.`;
export const nothingToMatch = (id: string): string =>
  `${quote(id)} has no shape of its own to match. Give it points, a formula or anchors that the figure can meet.`;
export const TARGET_NEEDS_MATCH = 'it works with ask="match". Set that, or remove it.';
export const needsJoints = (ask: string): string =>
  `${quote(ask)} is asked of joints, and the curve is one piece. Use a piecewise-bezier with two or more.`;
export const cannotAsk = (ask: string, reason: string): string =>
  `${quote(ask)} does not work here. ${reason}`;
