// What a function of the expressions takes and gives.
import type { Point } from '../../geometry/vector.js';
import type { Arity } from '../../notation/expression/syntax.js';

/** What has no value is `NaN`, or a point with that in it. */
export type Value = number | Point;
export type Type = 'number' | 'point';

export interface Signature {
  arity: Arity;
  /** The last also holds for any further arguments. */
  takes: Type[];
  /** Given the number of coordinates, where that matters. */
  gives: Type | ((dimension: number) => Type);
}

/** @param optional How many of the last arguments may be left out. */
export const signature = (takes: Type[], gives: Signature['gives'], optional = 0): Signature => ({
  arity: [takes.length - optional, takes.length],
  takes,
  gives,
});
