// What every curve gets, whichever kind has built it.
import { domainOf, evenSteps, highestDegree, pointAt } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { mix } from '../geometry/vector.js';
import { MAX_REPEATED_POINTS, MAX_REPEATS } from '../limits.js';
import { once } from '../memoize.js';
import type { CurveShape } from '../shapes/shape.js';
import { measures } from './measures.js';

type Pace = 'parameter' | 'length';

/** `repeat` draws at so many samples, where no number is given. */
const USUAL_SAMPLES = 11;

/** Values of `t` from one end to the other, evenly spaced in `t` or in length. */
export function evenParameters(curve: Curve, count: number, pace: Pace): number[] {
  const byLength = pace === 'length' ? measures.value?.evenlyByLength(curve, count) : undefined;
  const [start, end] = domainOf(curve);
  return byLength ?? evenSteps(count - 1).map((share) => mix(start, end, share));
}

export const repeatsOf = ({ samples = USUAL_SAMPLES }: { samples?: number }): number => samples;

/** The shape with its samples, and with the seam of a closed curve marked. */
export function withSamples(shape: CurveShape, settings: { samples?: number; pace: Pace }): CurveShape {
  const { curve, closed } = shape;
  if (closed) curve.loops ??= [domainOf(curve)];
  const parameters = once(() => evenParameters(curve, repeatsOf(settings), settings.pace));
  const points = once(() => (settings.samples ? parameters().map((t) => pointAt(curve, t)) : []));
  return { ...shape, samples: { parameters, points } };
}

/** The most samples at which these layers are drawn. A construction grows with the square of the degree. */
export function mostRepeats({ curve }: CurveShape, layers: readonly string[]): number {
  const points = layers.includes('construction') ? highestDegree(curve) + 1 : 1;
  return Math.min(MAX_REPEATS, Math.floor(MAX_REPEATED_POINTS / ((points * (points + 1)) / 2)));
}
