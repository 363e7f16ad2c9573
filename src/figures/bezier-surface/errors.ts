// What an author is told about this tag's attributes.
import { count, number } from '../../messages/english.js';

export const unevenPatches = (found: number, patches: number): string =>
  `${count(found, 'point')} do not make ${number(patches)} nets of one size. Use a multiple of ${number(patches)}.`;
