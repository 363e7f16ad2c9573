import { DecasteljauSteps } from '../elements/decasteljau-steps.js';
import { define } from '../elements/register.js';

define('decasteljau-steps', DecasteljauSteps);

export { DecasteljauSteps };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'decasteljau-steps': DecasteljauSteps;
  }
}
