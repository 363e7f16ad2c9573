import { CurveEquations } from '../elements/curve-equations.js';
import { define } from '../elements/register.js';

define('curve-equations', CurveEquations);

export { CurveEquations };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'curve-equations': CurveEquations;
  }
}
