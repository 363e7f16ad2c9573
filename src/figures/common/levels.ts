import { message } from '../../messages/message.js';
import type { Stepper } from '../../model/kind.js';

/** Steps through the levels of de Casteljau's construction. Without a `step`, it is at the last. */
export function levelStepper(
  degree: number,
  step = Infinity,
): Omit<Stepper<unknown>, 'animated' | 'changeTo'> {
  const value = Math.min(step, degree);
  return {
    value,
    most: degree,
    text: message('levelOf', value, degree),
    previous: message('previousLevel'),
    next: message('nextLevel'),
  };
}
