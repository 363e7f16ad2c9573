import { DeboorSpline } from '../elements/deboor-spline.js';
import { define } from '../elements/register.js';

define('deboor-spline', DeboorSpline);

export { DeboorSpline };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'deboor-spline': DeboorSpline;
  }
}
