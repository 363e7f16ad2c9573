// What an author is told about this tag's attributes.
import { count } from '../../messages/english.js';

export const NEEDS_ANCHOR = 'is missing. Name a place, as in P1, t=0.3 or 2,3.';
export const anchorCount = (found: number, shape: string, needed: string): string =>
  `found ${count(found, 'anchor')}, but the shape ${shape} needs ${needed}.`;
export const NEEDS_TEXT = 'is missing, and the shape text draws nothing else.';
