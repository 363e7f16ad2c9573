// The names that an expression may use. They are looked up in lower case, and without a prefix such as `np.` or `\`.
import type { Arity, Language } from './syntax.js';

export const CONSTANTS = new Map(Object.entries({ pi: Math.PI, π: Math.PI, e: Math.E }));

type MathFunction = (...values: number[]) => number;

const { sqrt, cbrt, abs, sign, floor, ceil, round, exp, log, log2, log10, hypot, min, max, pow } = Math;
const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const inDegrees = (f: MathFunction) => (angle: number) => f((angle * Math.PI) / 180);
const unchanged = (x: number) => x;
const quotient = (a: number, b: number) => a / b;

/** Each takes as many values as its `length` says. */
export const FUNCTIONS = new Map<string, MathFunction>(
  Object.entries({
    ...{ sqrt, cbrt, abs, sign, floor, ceil, round, exp, log, ln: log, log2, log10, hypot, min, max, pow },
    ...{ sin, cos, tan, asin, acos, atan, atan2, arcsin: asin, arccos: acos, arctan: atan },
    ...{ sinh, cosh, tanh, asinh, acosh, atanh },
    cot: (x: number) => 1 / tan(x),
    sec: (x: number) => 1 / cos(x),
    csc: (x: number) => 1 / sin(x),
    ...{ sind: inDegrees(sin), cosd: inDegrees(cos), tand: inDegrees(tan) },
    mod: (a: number, b: number) => a - b * floor(a / b),
    if: (condition: number, yes: number, no: number) =>
      Number.isNaN(condition) ? NaN : condition ? yes : no,
    // NumPy prints its scalars in these, and Python and SymPy their fractions.
    ...{ float16: unchanged, float32: unchanged, float64: unchanged },
    ...{ int8: unchanged, int16: unchanged, int32: unchanged, int64: unchanged },
    ...{ fraction: quotient, rational: quotient },
  }),
);

export const FRACTION_COMMANDS = ['frac', 'dfrac', 'tfrac'];

/** Nothing for a name that is no function. */
export function arityOf(name: string, language?: Language): Arity | undefined {
  const count = FUNCTIONS.get(name)?.length;
  return count ? [count, count] : language?.functions?.get(name)?.arity;
}
