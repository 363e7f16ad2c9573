// What an element shows while nothing moves, as plain data. Each format writes it in its own way.
import type { Words } from '../companions/common/words.js';
import type { Formula } from '../companions/curve-equations/formula.js';
import type { Scene, Size } from '../scene/scene.js';

export interface Picture {
  type: 'picture';
  title: string;
  /** Whether it is a plot against `t`, which needs less height. */
  isLow?: boolean;
  sceneAt(size: Size): Scene;
}

export interface Note {
  type: 'note';
  words: Words[];
  look?: 'title' | 'sum' | 'values';
}

export interface Table {
  type: 'table';
  title: string;
  head: Words[];
  rows: Words[][];
  /** How many cells of a row say which one it is. */
  keys: number;
  /** Whether the reader is to fill it in. */
  isBlank?: boolean;
}

export interface Formulas {
  type: 'formulas';
  lines: Formula[];
}

/** A button with these words, or with only an icon; words by themselves; a slider; or some that stay together. */
export type Control =
  { button: string } | { text: string } | 'slider' | { group: Control[]; isTail?: boolean };

/** It works only once the page is alive. Until then it keeps its room. */
export type Room = { type: 'row'; controls: Control[]; look?: 'stages' } | { type: 'textbox'; label: string };

export type Block = Picture | Note | Table | Formulas | Room;

export const note = (content: string, look?: Note['look']): Note => ({
  type: 'note',
  words: [{ content }],
  look,
});

export const ICON: Control = { button: '' };

export const stepperWith = (text: string): Control => ({ group: [ICON, { text }, ICON] });

/** As on a page of that width. */
export function sizeOfPicture({ isLow }: Picture, width: number): Size {
  const height = isLow ? Math.max(0.4 * width, 200) : Math.max(0.57 * width, Math.min(0.77 * width, 290));
  return { width, height: Math.round(height) };
}
