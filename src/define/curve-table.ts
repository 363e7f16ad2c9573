import { CurveTable } from '../elements/curve-table.js';
import { define } from '../elements/register.js';

define('curve-table', CurveTable);

export { CurveTable };
export type * from '../types.js';

declare global {
  interface HTMLElementTagNameMap {
    'curve-table': CurveTable;
  }
}
