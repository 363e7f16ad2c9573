// The formulas of a `curve-formula`, read with the names of its figure.
import { joinSources } from '../../model/expressions/circles.js';
import { checkType, readExpression } from '../../model/expressions/expression.js';
import type { Expression } from '../../model/expressions/expression.js';
import type { Sources, When } from '../../model/expressions/when.js';
import type { Figure } from '../../model/figure.js';
import type { Point } from '../../geometry/vector.js';
import { attempt, InputError } from '../../notation/input-error.js';
import { NEEDS_Y, Z_IN_PLANE, Z_NEEDS_X } from './errors.js';

export interface Equations extends Sources {
  /** Whether they ask nothing of the figure. */
  isConstant: boolean;
  /** The point for a value of their own `x` or `t`. */
  curveAt(when: When): (parameter: number) => Point;
}

/** A formula that makes sense without the names of the figure's points keeps that sense: `e` stays a number. */
function readCoordinate(figure: Figure, text: string, local: string): Expression {
  const expression = attempt(() => readExpression(figure, text, { local, onlyChildren: true }));
  return checkType(expression ?? readExpression(figure, text, { local }), text, 'number');
}

/**
 * In space, a formula without z lies in the xy plane.
 * @throws {InputError}
 */
export function readEquations(
  figure: Figure,
  { x, y, z }: Record<'x' | 'y' | 'z', string>,
  inSpace: boolean,
): Equations {
  if (!y) throw new InputError(NEEDS_Y, 'y');
  if (z && !x) throw new InputError(Z_NEEDS_X, 'z');
  if (z && !inSpace) throw new InputError(Z_IN_PLANE, 'z');
  const coordinates = Object.entries({ x: x || 'x', y, ...(inSpace && { z: z || '0' }) }).map(
    ([name, text]) => {
      try {
        return readCoordinate(figure, text, x ? 't' : 'x');
      } catch (error) {
        throw error instanceof InputError ? new InputError(error.message, name) : error;
      }
    },
  );
  return {
    ...joinSources(coordinates),
    isConstant: coordinates.every(({ isConstant }) => isConstant),
    curveAt(when) {
      const moment = { ...when };
      return (parameter) => {
        moment.local = parameter;
        return coordinates.map(({ valueAt }) => (valueAt(moment) as number | undefined) ?? NaN);
      };
    },
  };
}
