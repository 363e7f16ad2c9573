// The colours that an author can name, and those that a plot gives out.
import * as errors from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import type { Ink } from '../scene/scene.js';

/** The first six follow the page's theme. Each has a contrast of 3:1 or more both on white and on near-black. */
const INKS = {
  blue: 'curve',
  orange: 'color1',
  green: 'color2',
  pink: 'color3',
  purple: 'color4',
  gold: 'color5',
  red: '#e03e45',
  gray: '#85858d',
  text: 'text',
} as const;

type Color = keyof typeof INKS | `#${string}`;

const NAMES = Object.keys(INKS) as (keyof typeof INKS)[];

export function readColor(text: string): Color {
  const word = text.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(word)) return word as Color;
  if (/^#[\da-f]{3}$/.test(word)) return word.replace(/\w/g, '$&$&') as Color;
  try {
    return readKeyword(word === 'grey' ? 'gray' : text, NAMES);
  } catch (error) {
    throw new InputError(errors.orHex((error as InputError).message));
  }
}

export const inkOf = (color: Color): Ink =>
  color in INKS ? INKS[color as keyof typeof INKS] : (color as Ink);
