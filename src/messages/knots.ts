// What an author is told about knots that no points come with.
import { count } from './english.js';

export const tooFewKnots = (found: number, degree: number): string =>
  `found ${count(found, 'knot')}, but degree ${degree} needs at least ${2 * degree + 2}.`;
