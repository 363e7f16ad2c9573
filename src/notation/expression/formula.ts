// Turns an expression of numbers into a function.
import { isWhole, parse } from './parser.js';
import type { CallNode, Language, Node, NumberNode } from './syntax.js';
import { FUNCTIONS } from './vocabulary.js';

/** It gives NaN or an infinity where it has no value. */
export type Formula<Input = readonly number[]> = (input: Input) => number;

/** No comparison with what has no value is true or false. */
const comparison = (holds: (a: number, b: number) => boolean) => (a: number, b: number) =>
  Number.isNaN(a + b) ? NaN : Number(holds(a, b));

/** x to the power of `above / below`, which is real for a negative x if `below` is odd. */
const realPower = (x: number, above: number, below: number): number =>
  x < 0 && Math.abs(below % 2) === 1 ? (-1) ** above * (-x) ** (above / below) : x ** (above / below);

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '=': comparison((a, b) => a === b),
  '!=': comparison((a, b) => a !== b),
  negative: (a) => -a,
  root: (x, degree) => realPower(x, 1, degree),
};

/** The two whole numbers of `2/3`, `-2/3` or `-\frac{2}{3}`. */
function fractionOf(node: Node): number[] | undefined {
  if (isWhole(node)) return [(node as NumberNode).value, 1];
  if (node.kind !== 'call' || (node.name !== '/' && node.name !== 'negative')) return undefined;
  const [a, b] = node.args.map(fractionOf);
  if (node.name === 'negative') return a && [-a[0], a[1]];
  return a?.[1] === 1 && b?.[1] === 1 ? [a[0], b[0]] : undefined;
}

/** An operator or a function of numbers, on the formulas of its arguments. */
export function applyToNumbers<Input>({ name, args }: CallNode, [a, b, c]: Formula<Input>[]): Formula<Input> {
  const [above, below = 1] = ((name === '^' || name === 'pow') && fractionOf(args[1])) || [];
  if (below !== 1) return (input) => realPower(a(input), above, below);
  const apply: (...values: number[]) => number = FUNCTIONS.get(name) ?? OPERATORS[name];
  if (c) return (input) => apply(a(input), b(input), c(input));
  return b ? (input) => apply(a(input), b(input)) : (input) => apply(a(input));
}

function compile(node: Node, variables: readonly string[]): Formula {
  if (node.kind === 'number') return () => node.value;
  if (node.kind === 'call')
    return applyToNumbers(
      node,
      node.args.map((arg) => compile(arg, variables)),
    );
  const index = variables.indexOf(node.name);
  return (values) => values[index];
}

/**
 * The function that an expression in the named variables stands for. It takes their values in that order.
 * @throws {InputError}
 */
export function readFormula(text: string, variables: readonly string[] = []): Formula {
  const language: Language = { isName: (word) => variables.includes(word), names: () => [...variables] };
  return compile(parse(text, variables.length ? language : undefined), variables);
}
