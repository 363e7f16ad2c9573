// The colours that an author can name, and those that a plot gives out.
import * as errors from '../messages/errors.js';
import { InputError, missingFeature } from '../notation/input-error.js';
import { readKeyword } from '../notation/keywords.js';
import { spellings } from '../notation/read.js';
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

const NAMES = Object.keys(INKS) as (keyof typeof INKS)[];

/** One of our names, `#rrggbb`, or with the feature `spellings` a colour of CSS's. */
export function readColor(text: string): string {
  const word = text.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(word)) return word;
  if (/^#[\da-f]{3}$/.test(word)) return word.replace(/\w/g, '$&$&');
  if (word !== 'grey' && spellings.value?.color(word)) return word;
  try {
    return readKeyword(word === 'grey' ? 'gray' : text, NAMES);
  } catch (error) {
    const { message } = error as InputError;
    if (!spellings.value) throw missingFeature('spellings', errors.orCssColor(message));
    throw new InputError(errors.orHex(message));
  }
}

export const inkOf = (color: string): Ink =>
  color in INKS ? INKS[color as keyof typeof INKS] : (spellings.value?.color(color) ?? (color as Ink));
