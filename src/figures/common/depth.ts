// The `depth` of the figures that refine a polygon round by round.
import { MAX_NODES } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Stepper } from '../../model/kind.js';
import { InputError } from '../../notation/input-error.js';
import { tooManyNodes } from './errors.js';

/** `deepest` is the last depth that stays within the limit on nodes. */
export function checkDepth(depth: number, deepest: number): void {
  if (depth > deepest) throw new InputError(tooManyNodes(depth, MAX_NODES, deepest), 'depth');
}

export const depthStepper = (depth: number, most: number): Omit<Stepper<{ depth: number }>, 'animated'> => ({
  value: depth,
  most,
  text: message('depth', depth),
  previous: message('previousDepth'),
  next: message('nextDepth'),
  changeTo: (value) => ({ depth: value }),
});
