// What an author is told about this feature.
import { MAX_SLIDERS } from '../../limits.js';
import { count, quote } from '../../messages/english.js';

export const tooManySliders = (found: number): string =>
  `${count(found, 'slider')} are over the limit of ${MAX_SLIDERS}. Name single weights, as in weights:1.`;
export const DEGREE_WITH_KNOTS = 'the knots fit one degree only. Remove either knots or the slider.';
export const badRange = (word: string, name: string): string =>
  `${quote(word)} has no range. Write the least and the greatest value, as in ${name}(1,3).`;
export const rangeOutsideDomain = (word: string, start: number, end: number): string =>
  `${quote(word)} reaches outside the domain, ${start} to ${end}.`;
