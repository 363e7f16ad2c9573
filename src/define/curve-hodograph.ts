import { CurveHodograph } from '../elements/curve-hodograph.js';
import { define } from '../elements/register.js';

define('curve-hodograph', CurveHodograph);

export { CurveHodograph };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'curve-hodograph': CurveHodograph;
  }
}
