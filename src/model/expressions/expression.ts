// An expression of a figure: its text, read with the names that the figure has.
import { isFinitePoint } from '../../geometry/vector.js';
import { MAX_MAGNITUDE } from '../../limits.js';
import * as errors from '../../messages/expression-errors.js';
import { parse } from '../../notation/expression/parser.js';
import type { Arity, Language, Node } from '../../notation/expression/syntax.js';
import { InputError } from '../../notation/input-error.js';
import { keyOf } from '../../notation/label.js';
import { anchorNames, namedAnchor, namedFiguresIn, splitOwner } from '../anchors.js';
import type { Figure, Parameter } from '../figure.js';
import { dimensionOf } from '../tree.js';
import { joinSources } from './circles.js';
import { compile, noValueOf } from './compile.js';
import type { Term } from './compile.js';
import { CURVE_FUNCTIONS } from './figure-functions.js';
import { holderOf, isVariable, namedChild } from './names.js';
import type { Variable } from './names.js';
import type { Type, Value } from './signature.js';
import { VECTOR_FUNCTIONS } from './vector-functions.js';
import { NOW, parameterAt, sourcesOfFigure } from './when.js';
import type { Sources, When } from './when.js';

export interface Expression extends Sources {
  type: Type;
  /** Nothing while it has no value. */
  valueAt(when?: When): Value | undefined;
  /** The variables that it names itself. */
  variables: Variable[];
  /** Whether it asks nothing of the figure. */
  isConstant: boolean;
  /** Whether it is a variable that takes only whole numbers. */
  readonly isWhole: boolean;
}

export interface Reading {
  /** A formula's own `x` or `t`. */
  local?: string;
  /** Leaves out the names of the figure's own places. */
  onlyChildren?: boolean;
  /** Functions that the caller deals with. */
  more?: Record<string, Arity>;
}

/** How many arguments fit is said when the figure is known. */
const FUNCTIONS = new Map(
  Object.keys({ ...CURVE_FUNCTIONS, ...VECTOR_FUNCTIONS }).map((name) => [
    name,
    { arity: name === 'lerp' ? ([3, 3] as const) : ([1, Infinity] as const) },
  ]),
);

const SUPERSCRIPT = /\^|[\xb2\xb3\xb9\u2070-\u2079]/;

const parameterNamed = ({ kind }: Figure, name: string): Parameter | undefined =>
  name === 't' || ((name === 'u' || name === 'v') && name in kind.attributes) ? name : undefined;

function variableNamed(figure: Figure, name: string): Variable | undefined {
  const child = namedChild(figure, keyOf(name));
  return child && isVariable(child) ? child : undefined;
}

export function languageOf(figure: Figure, { local, onlyChildren, more = {} }: Reading = {}): Language {
  function isName(word: string): boolean {
    const [item, name] = splitOwner(figure, word);
    if (word === local || namedChild(item, keyOf(name))) return true;
    // After a variable, a superscript is a power.
    const isPower = SUPERSCRIPT.test(name) && !!variableNamed(item, name.split(SUPERSCRIPT)[0]);
    return !onlyChildren && !isPower && !!(parameterNamed(item, name) ?? namedAnchor(item, name));
  }
  return {
    isName,
    names: () =>
      [...new Set([...(local ? [local] : []), ...anchorNames(figure, '')])].filter(
        (name) => !/[=\u2026]|\.t$/.test(name),
      ),
    functions: new Map([
      ...FUNCTIONS,
      ...Object.entries(more).map(([name, arity]) => [name, { arity }] as const),
    ]),
    owners: namedFiguresIn(figure.top).map(({ elementId }) => elementId),
  };
}

const isUsable = (value: Value): boolean =>
  typeof value === 'number'
    ? Math.abs(value) <= MAX_MAGNITUDE
    : isFinitePoint(value) && value.every(isUsable);

/**
 * A tree that has been parsed with the figure's language.
 * @throws {InputError}
 */
export function toExpression(figure: Figure, text: string, node: Node, local?: string): Expression {
  const dimension = dimensionOf(figure.top) ?? 2;
  const [sources, variables] = [[] as Sources[], [] as Variable[]];
  const nowhere = noValueOf('point', dimension) as number[];

  function termOf({ name: word }: { name: string }): Term {
    if (word === local) return { type: 'number', at: (when) => when.local! };
    const [item, name] = splitOwner(figure, word);
    const parameter = parameterNamed(item, name);
    if (parameter) {
      sources.push({ uses: sourcesOfFigure(item), usesT: true });
      return { type: 'number', at: (when) => parameterAt(item, parameter, when) };
    }
    const anchor = namedAnchor(item, name);
    if (anchor) {
      sources.push(anchor);
      return { type: 'point', at: (when) => anchor.placeAt(when) ?? nowhere };
    }
    const variable = variableNamed(item, name)!;
    variables.push(variable);
    return {
      type: 'number',
      at: (when) => (when.variable?.item === holderOf(variable) ? when.variable.value : variable.value),
    };
  }

  const { type, at } = compile({ text, figure, dimension, termOf, use: (used) => sources.push(used) }, node);
  return {
    ...joinSources(sources),
    type,
    variables,
    isConstant: !sources.length && !variables.length,
    get isWhole() {
      const { min, step } = (node.kind === 'name' && variables[0]?.range) || {};
      return !!step && [min, step, variables[0].value].every(Number.isInteger);
    },
    valueAt(when = NOW) {
      const value = at(when);
      return isUsable(value) ? value : undefined;
    },
  };
}

/** @throws {InputError} */
export function readExpression(figure: Figure, text: string, reading: Reading = {}): Expression {
  return toExpression(figure, text, parse(text, languageOf(figure, reading)), reading.local);
}

/** @throws {InputError} If it is of the other type. */
export function checkType(expression: Expression, text: string, type: Type): Expression {
  if (expression.type !== type) throw new InputError(errors.wrongResult(text, expression.type));
  return expression;
}
