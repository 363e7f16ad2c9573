import { PiecewiseBezier } from '../elements/piecewise-bezier.js';
import { define } from '../elements/register.js';

define('piecewise-bezier', PiecewiseBezier);

export { PiecewiseBezier };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'piecewise-bezier': PiecewiseBezier;
  }
}
