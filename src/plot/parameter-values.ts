// A value that the reader sets lands on one that its readout shows exactly. Only the ends of a range may have more digits.
import { clamp, mix } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { tidy } from '../notation/format.js';
import { niceStep } from '../scene/view.js';

/** The values that a slider or a handle offers. */
export interface Scale {
  min: number;
  max: number;
  /** Those of its readout. */
  decimals: number;
  /** Its values are so far apart, from `min` on. */
  step?: number;
}

/** From how far the quarters of a range, and then its round values, draw a pointer to them. In pixels. */
const PULL_OF_QUARTERS = 4;
const PULL_OF_ROUND_VALUES = 1.5;
const MOST_DECIMALS = 100;

/** With `precision` decimals; or, where those would not give ten steps, with enough for a hundred. */
export function scaleOf([min, max]: number[], precision: number): Scale {
  const forTenSteps = Math.ceil(1 - Math.log10(max - min || 1));
  return {
    min,
    max,
    decimals: precision < forTenSteps ? Math.min(forTenSteps + 1, MOST_DECIMALS) : precision,
  };
}

export function asShown(value: number, { min, max, decimals, step }: Scale): number {
  if (step)
    value = min + step * clamp(Math.round((value - min) / step), 0, Math.floor(tidy((max - min) / step)));
  return value <= min || value >= max ? clamp(value, min, max) : clamp(+value.toFixed(decimals), min, max);
}

/** For a pointer that is over `value`, where one pixel stands for `perPixel`. */
export function underPointer(value: number, scale: Scale, perPixel: number): number {
  const { min, max } = scale;
  if (value <= min || value >= max || scale.step) return asShown(value, scale);
  const pixel = Math.min(perPixel, (max - min) / 100);
  const nearest = (step: number) => tidy(Math.round(value / step) * step);
  const pulls = (target: number, pixels: number) =>
    Math.abs(target - value) <= pixels * pixel && asShown(target, scale) === target;
  const quarter = tidy(mix(min, max, Math.round((4 * (value - min)) / (max - min)) / 4));
  const round = nearest(niceStep((max - min) / 20));
  if (pulls(quarter, PULL_OF_QUARTERS)) return quarter;
  return pulls(round, PULL_OF_ROUND_VALUES) ? round : asShown(nearest(niceStep(pixel)), scale);
}

/** What an arrow key makes of a value: a hundredth of the range, or a tenth with Shift; and at least the last digit. Or one step, or five. */
export function nudged(value: number, scale: Scale, [right, down]: Point, far: boolean): number {
  const step = scale.step
    ? scale.step * (far ? 5 : 1)
    : Math.max((scale.max - scale.min) / (far ? 10 : 100), 10 ** -scale.decimals);
  return asShown(+(value + (right - down) * step).toPrecision(13), scale);
}
