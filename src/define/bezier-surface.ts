import { BezierSurface } from '../elements/bezier-surface.js';
import { define } from '../elements/register.js';

define('bezier-surface', BezierSurface);

export { BezierSurface };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'bezier-surface': BezierSurface;
  }
}
