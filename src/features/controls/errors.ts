// What an author is told about this feature.
import { MAX_SLIDERS } from '../../limits.js';
import { count } from '../../messages/english.js';

export const tooManySliders = (found: number): string =>
  `${count(found, 'slider')} are over the limit of ${MAX_SLIDERS}. Name single weights, as in weights:1.`;
export const DEGREE_WITH_KNOTS = 'the knots fit one degree only. Remove either knots or the slider.';
