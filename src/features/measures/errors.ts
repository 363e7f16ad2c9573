// What an author is told about this feature.
import { MAX_ARC_PAIRS } from '../../limits.js';
import { number } from '../../messages/english.js';

export const TOO_MANY_CROSSINGS = `intersections: the curves come near each other in more than the limit of ${number(MAX_ARC_PAIRS)} places, which is lower at a high degree. The list is not complete.`;
