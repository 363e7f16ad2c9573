// What an author is told about this tag's attributes.
import { quote } from '../../messages/english.js';

export const noZ = (name: string): string =>
  `${quote(name)} needs a curve in space, and this one is in the plane.`;
