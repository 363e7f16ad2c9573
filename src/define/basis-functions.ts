import { BasisFunctions } from '../elements/basis-functions.js';
import { define } from '../elements/register.js';

define('basis-functions', BasisFunctions);

export { BasisFunctions };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'basis-functions': BasisFunctions;
  }
}
