import { MAX_PRECISION } from '../limits.js';
import { attribute } from './attribute.js';
import * as read from './readers.js';

/** The attributes of figures and companions alike. A companion has no default `precision`: it takes its figure's. */
export const elementAttributes = <Precision extends number | undefined>(precision: Precision) => ({
  precision: attribute(read.whole(precision, 0, MAX_PRECISION), 'text', { hasOtherDefaults: true }),
  label: attribute(read.text(''), 'text'),
  for: attribute(read.text(''), 'behaviour'),
});
