import { BezierSubdivision } from '../elements/bezier-subdivision.js';
import { define } from '../elements/register.js';

define('bezier-subdivision', BezierSubdivision);

export { BezierSubdivision };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'bezier-subdivision': BezierSubdivision;
  }
}
