import { InterpolatingSpline } from '../elements/interpolating-spline.js';
import { define } from '../elements/register.js';

define('interpolating-spline', InterpolatingSpline);

export { InterpolatingSpline };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'interpolating-spline': InterpolatingSpline;
  }
}
