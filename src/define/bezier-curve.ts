import { BezierCurve } from '../elements/bezier-curve.js';
import { define } from '../elements/register.js';

define('bezier-curve', BezierCurve);

export { BezierCurve };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'bezier-curve': BezierCurve;
  }
}
