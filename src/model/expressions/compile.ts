// Gives the names and functions of an expression their meaning in a figure, and checks what is a number and what a point.
import { highestDegree } from '../../geometry/curve.js';
import { add, isFinitePoint, mix, norm, scale, subtract, times } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { notOnSurface } from '../../messages/anchor-errors.js';
import * as errors from '../../messages/expression-errors.js';
import { AXES } from '../../notation/axes.js';
import { applyToNumbers } from '../../notation/expression/formula.js';
import type { CallNode, NameNode, Node } from '../../notation/expression/syntax.js';
import { InputError } from '../../notation/input-error.js';
import type { Span } from '../../notation/source.js';
import { knotsOf } from '../../shapes/points.js';
import { splitOwner, structureOf } from '../anchors.js';
import type { Figure } from '../figure.js';
import { CURVE_FUNCTIONS, SURFACE_FUNCTIONS } from './figure-functions.js';
import type { FigureFunction } from './figure-functions.js';
import type { Signature, Type, Value } from './signature.js';
import { VECTOR_FUNCTIONS } from './vector-functions.js';
import { shapeAt, sourcesOfFigure } from './when.js';
import type { Sources, When } from './when.js';

export type Term = { type: 'number'; at(when: When): number } | { type: 'point'; at(when: When): Point };

export interface Context {
  /** As it is written. */
  text: string;
  figure: Figure;
  dimension: number;
  termOf(name: NameNode): Term;
  /** Is told of each figure that a function asks. */
  use(sources: Sources): void;
}

type NumberTerm = Extract<Term, { type: 'number' }>;
type PointTerm = Extract<Term, { type: 'point' }>;

const isFinite = (value: Value): boolean =>
  typeof value === 'number' ? Number.isFinite(value) : isFinitePoint(value);

const term = (type: Type, at: (when: When) => Value): Term => ({ type, at }) as Term;

export const noValueOf = (type: Type, dimension: number): Value =>
  type === 'number' ? NaN : times(dimension, () => NaN);

function refuse({ text }: Context, { at, end }: Span, problem: (part: string) => string): never {
  throw new InputError(errors.inExpression(text, at, problem(text.slice(at, end))));
}

function expect(context: Context, { name, args }: CallNode, terms: Term[], takes: Type[]): void {
  const wrong = terms.findIndex(({ type }, i) => type !== (takes[i] ?? takes.at(-1)));
  if (wrong >= 0) refuse(context, args[wrong], (part) => errors.wrongType(part, terms[wrong].type, name));
}

/** The type of the result. */
function check(context: Context, node: CallNode, terms: Term[], { arity, takes, gives }: Signature): Type {
  if (terms.length < arity[0] || terms.length > arity[1])
    refuse(context, node, () => errors.wrongArity(node.name, terms.length, arity));
  expect(context, node, terms, takes);
  return typeof gives === 'string' ? gives : gives(context.dimension);
}

/** Points add, subtract and scale. */
function operateOnPoints(context: Context, node: CallNode, terms: Term[]): Term {
  const [a, b, c] = terms as PointTerm[];
  const [x, y] = terms as NumberTerm[];
  const axis = AXES.indexOf(node.name.slice(1));
  switch (`${node.name} ${terms.map(({ type }) => type).join(' ')}`) {
    case '+ point point':
      return term('point', (when) => add(a.at(when), b.at(when)));
    case '- point point':
      return term('point', (when) => subtract(a.at(when), b.at(when)));
    case 'negative point':
      return term('point', (when) => scale(a.at(when), -1));
    case '* number point':
      return term('point', (when) => scale(b.at(when), x.at(when)));
    case '* point number':
      return term('point', (when) => scale(a.at(when), y.at(when)));
    case '/ point number':
      return term('point', (when) => {
        const divisor = y.at(when);
        return a.at(when).map((part) => part / divisor);
      });
    case 'abs point':
      return term('number', (when) => norm(a.at(when)));
    case 'if number point point':
      return term('point', (when) => {
        const condition = x.at(when);
        return Number.isNaN(condition) ? noValueOf('point', context.dimension) : (condition ? b : c).at(when);
      });
    case `.${AXES[axis]} point`:
      if (axis >= context.dimension) refuse(context, node, errors.noZ);
      return term('number', (when) => a.at(when)[axis]);
  }
  if (node.name === '*') refuse(context, node, errors.productOfPoints);
  if (node.name === '+' || node.name === '-' || node.name === 'if')
    refuse(context, node, errors.pointAndNumber);
  const wrong = terms.findLastIndex(({ type }) => type === 'point');
  return refuse(context, node.args[wrong], (part) => errors.wrongType(part, 'point', node.name));
}

/** What the figure's structure shows to be impossible. That of a computed one is not known yet. */
function checkStructure(context: Context, node: CallNode, figure: Figure): void {
  if (node.name === 'binormal' && context.dimension < 3) refuse(context, node, errors.noZ);
  const shape = figure.isDerived || figure.onBoard ? undefined : structureOf(figure);
  if (shape?.type !== 'curve') return;
  if (node.name === 'knot' && !knotsOf(shape)) refuse(context, node, errors.hasNoKnots);
  const { length } = node.args;
  const degree = highestDegree(shape.curve);
  if (node.name === 'blossom' && !shape.curve.pieces.some((piece) => piece.length === length + 1))
    refuse(context, node, () => errors.wrongArity('blossom', length, [degree, degree]));
}

function askFigure(context: Context, node: CallNode, terms: Term[]): Term {
  const [figure] = node.owner ? splitOwner(context.figure, `${node.owner}.`) : [context.figure];
  const { attributes } = figure.kind;
  if ('faces' in attributes) refuse(context, node, () => errors.notOnMesh(node.name));
  const shapeType = 'u' in attributes ? 'surface' : 'curve';
  const asked = (shapeType === 'surface' ? SURFACE_FUNCTIONS : CURVE_FUNCTIONS)[node.name] as
    FigureFunction<unknown> | undefined;
  if (!asked) refuse(context, node, () => notOnSurface(node.name));
  const type = check(context, node, terms, asked);
  checkStructure(context, node, figure);
  context.use({ uses: sourcesOfFigure(figure), usesT: false });
  const nothing = noValueOf(type, context.dimension);
  return term(type, (when) => {
    const [shape, values] = [shapeAt(figure, when), terms.map(({ at }) => at(when))];
    return (
      (shape.type === shapeType && values.every(isFinite)
        ? asked.apply(shape, ...(values as never[]))
        : undefined) ?? nothing
    );
  });
}

function compileCall(context: Context, node: CallNode): Term {
  const { name } = node;
  const terms = node.args.map((arg) => compile(context, arg));
  const areNumbers = terms.every(({ type }) => type === 'number');
  if (Object.hasOwn(CURVE_FUNCTIONS, name)) return askFigure(context, node, terms);
  if (name === 'lerp' && areNumbers) {
    const [a, b, s] = terms as NumberTerm[];
    return term('number', (when) => mix(a.at(when), b.at(when), s.at(when)));
  }
  if (Object.hasOwn(VECTOR_FUNCTIONS, name)) {
    const { apply } = VECTOR_FUNCTIONS[name];
    return term(check(context, node, terms, VECTOR_FUNCTIONS[name]), (when) =>
      apply(...(terms.map(({ at }) => at(when)) as never[])),
    );
  }
  if (name === 'tuple') {
    expect(context, node, terms, ['number']);
    if (terms.length !== context.dimension)
      refuse(context, node, (part) => errors.wrongDimension(part, terms.length, context.dimension));
    return term('point', (when) => (terms as NumberTerm[]).map(({ at }) => at(when)));
  }
  if (name.startsWith('.')) expect(context, node, terms, ['point']);
  if (!areNumbers) return operateOnPoints(context, node, terms);
  return term(
    'number',
    applyToNumbers(
      node,
      (terms as NumberTerm[]).map(({ at }) => at),
    ),
  );
}

/** @throws {InputError} */
export function compile(context: Context, node: Node): Term {
  if (node.kind === 'number') return term('number', () => node.value);
  return node.kind === 'name' ? context.termOf(node) : compileCall(context, node);
}
