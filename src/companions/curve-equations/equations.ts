// The equations of one piece of a figure's curve.
import { binomial, hodograph, powerForm } from '../../geometry/bezier.js';
import { bezierOfSpan } from '../../geometry/bspline.js';
import { derivativeAt, locate, pointAt } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { lift } from '../../geometry/rational.js';
import { identity, last, norm, scale, times, transpose } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_SPLINE_DEGREE } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { coordinateFormat } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import { AXES } from '../../notation/axes.js';
import { fixed, rounded } from '../../notation/format.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';
import { levelInk } from '../../scene/scene.js';
import { levelNameOf } from '../../shapes/derived-names.js';
import type { CurveShape } from '../../shapes/shape.js';
import { computed } from '../../signals.js';
import type { Computed } from '../../signals.js';
import { conversionLines, systemLines } from './derivations.js';
import {
  bracketed,
  digits,
  equation,
  fraction,
  matrix,
  name,
  power,
  row,
  scripted,
  sign,
} from './formula.js';
import type { Formula, Term } from './formula.js';
import { factorFormat, Writer } from './writer.js';

export const USUAL_FORMS = ['lerp', 'bernstein', 'polynomial', 'matrix', 'derivative'] as const;
export const FORMS = [...USUAL_FORMS, 'conversion', 'system'] as const;
export type Form = (typeof FORMS)[number];

/** The chain and the matrix grow with the square of the degree. */
const HIGHEST_DEGREE = 12;
const T = name('t');

const applied = (symbol: string, argument: Formula, primed = false): Formula =>
  row(name(primed ? `${symbol}′` : symbol), bracketed(argument));

/** How large a coefficient can be that is zero but for rounding. Each degree adds differences of differences. */
const noiseOf = (points: Polygon): number => 1e-14 * 3 ** points.length * Math.max(...points.map(norm));

/** A piece's equations. Those that do not depend on `t` are written once. */
export class PieceEquations {
  readonly #item: Figure;
  readonly #shape: CurveShape;
  readonly #curve: Curve;
  readonly #piece: number;
  /** The Bézier points, homogeneous if the curve is rational. */
  readonly #points: Polygon;
  readonly #write: Writer;
  /** For values that are no coordinates, and so do not scale with the figure. */
  readonly #plain: Writer;
  /** For the factor from `t` to `u`, which may be far below 1 and still has to give `u`. */
  readonly #factors: Writer;
  /** `t` itself if the piece runs from 0 to 1; else the piece's own `u`. */
  readonly #variable: Formula;
  /** For values that change with `t`. */
  readonly #live: { write: Writer; plain: Writer };
  readonly #precision: number;
  readonly #derived: Partial<Record<Form, Computed<Formula[] | Message>>> = {};
  readonly #written: Partial<Record<Form, Computed<Formula[]>>> = {};

  /** `playing` gives the changing values all their decimals, so that they stand still during playback. */
  constructor(item: Figure, shape: CurveShape, piece: number, precision: number, playing: boolean) {
    const { curve } = shape;
    this.#item = item;
    this.#shape = shape;
    this.#curve = curve;
    this.#piece = piece;
    this.#precision = precision;
    this.#points = (curve.lifted ?? curve.pieces)[piece];
    this.#write = new Writer(coordinateFormat(item, precision), 'needed', noiseOf(this.#points));
    this.#plain = new Writer((x) => rounded(x, precision), 'needed', 1e-12);
    this.#factors = new Writer(factorFormat(precision));
    const still = new Writer((x) => fixed(x, precision), 'never');
    this.#live = playing ? { write: still, plain: still } : { write: this.#write, plain: this.#plain };
    this.#variable = curve.breaks[piece] === 0 && curve.breaks[piece + 1] === 1 ? T : name('u');
  }

  /** How `u` follows from `t`, where they differ. */
  get substitution(): Formula | undefined {
    if (this.#variable === T) return undefined;
    const [start, end] = this.#curve.breaks.slice(this.#piece);
    const [, u] = locate(this.#curve.breaks, this.#item.t);
    return equation(
      this.#variable,
      this.#factors.polynomial(scale([1, -start], 1 / (end - start)), T),
      this.#live.plain.number(u),
    );
  }

  /** The lines of a form; or why it is left out. */
  lines(form: Form): Formula[] | Message {
    if (this.#points.length > HIGHEST_DEGREE + 1 && (form === 'lerp' || form === 'matrix')) {
      return message('tooLongToWrite', HIGHEST_DEGREE);
    }
    if (form === 'lerp') return this.#chain();
    if (form === 'conversion' || form === 'system')
      return (this.#derived[form] ??= computed(() => this.#derive(form))).value;
    const { t } = this.#item;
    const lines = (this.#written[form] ??= computed(() => this.#general(form))).value;
    if (form === 'matrix' || form === 'polynomial') return lines;
    const primed = form === 'derivative';
    const value = primed ? derivativeAt(this.#curve, t, 1) : pointAt(this.#curve, t);
    const { decimals } = scaleOfParameter(this.#item, 't', this.#precision);
    const writer =
      decimals > this.#precision ? new Writer((x) => fixed(x, decimals), 'never') : this.#live.plain;
    return [...lines, equation(applied('C', writer.number(t), primed), this.#live.write.tuple(value))];
  }

  #derive(form: 'conversion' | 'system'): Formula[] | Message {
    if (form === 'system') return systemLines(this.#item, this.#shape, this.#precision);
    if (this.#points.length > MAX_SPLINE_DEGREE + 1) return message('tooLongToWrite', MAX_SPLINE_DEGREE);
    return conversionLines(this.#item, this.#shape, this.#piece, this.#precision);
  }

  #general(form: Form): Formula[] {
    if (form === 'bernstein') return [this.#bernstein()];
    return form === 'matrix' ? this.#matrix() : this.#polynomials(form === 'derivative');
  }

  #chain(): Formula[] {
    const { settings, t } = this.#item;
    const { levels, ratio, index } = this.#shape.constructionAt(t);
    const point = (level: number, i: number) =>
      scripted(levelNameOf(this.#shape, settings, level, index(level, i)), levelInk(level));
    const lines = levels.flatMap((points, level) =>
      points.map((value, i) => {
        const terms = (): Term[] => [
          [1 - ratio(level, i), point(level - 1, i)],
          [ratio(level, i), point(level - 1, i + 1)],
        ];
        return equation(
          point(level, i),
          ...(level ? [this.#live.plain.sum(terms())] : []),
          this.#live.write.tuple(value),
        );
      }),
    );
    return levels.length > 1 ? lines.slice(levels.length) : lines;
  }

  /** A piece that is written in its own u has its number. Its derivative is still that with respect to t. */
  #function(letter: string, primed = false): Formula {
    if (this.#variable === T) return applied(letter, T, primed);
    if (primed) return fraction(row(name('d'), name(letter)), row(name('d'), T));
    return row({ tag: 'msub', parts: [name(letter), digits(this.#piece + 1)] }, bracketed(this.#variable));
  }

  #bernstein(): Formula {
    const { lifted, pieces } = this.#curve;
    const variable = this.#variable;
    const degree = this.#points.length - 1;
    const basis = this.#points.map((point, i): Term => [
      binomial(degree, i) * (lifted ? last(point) : 1),
      ...power(bracketed(digits(1), sign('−'), variable), degree - i),
      ...power(variable, i),
    ]);
    const columns = pieces[this.#piece].map((point) => this.#write.matrix(point.map((x) => [x])));
    const total = this.#plain.sum(basis.map((term, i) => [...term, columns[i]]));
    return equation(this.#function('C'), lifted ? fraction(total, this.#plain.sum(basis)) : total);
  }

  /** One line for each coordinate. A rational curve is written through its numerators X, Y and denominator W. */
  #polynomials(primed: boolean): Formula[] {
    const { lifted, breaks } = this.#curve;
    const points = primed
      ? hodograph(this.#points, breaks[this.#piece + 1] - breaks[this.#piece])
      : this.#points;
    const coordinates = transpose(powerForm(points));
    const written = coordinates.map((coefficients, k) =>
      (lifted && k === coordinates.length - 1 ? this.#plain : this.#write).polynomial(
        coefficients,
        this.#variable,
      ),
    );
    if (!lifted) return written.map((formula, k) => equation(this.#function(AXES[k], primed), formula));
    const denominator = written.pop()!;
    if (!primed)
      return written.map((formula, k) => equation(this.#function(AXES[k]), fraction(formula, denominator)));
    const [w, slope] = [this.#function('W'), this.#function('W', true)];
    return [
      equation(w, this.#plain.polynomial(powerForm(this.#points).map(last), this.#variable)),
      equation(slope, denominator),
      ...written.map((formula, k) =>
        equation(
          this.#function(AXES[k], true),
          fraction(row(formula, sign('−'), this.#function(AXES[k]), slope), w),
        ),
      ),
    ];
  }

  /** For a B-spline, its own basis matrix times the de Boor points; else the Bézier matrix times the piece's points. */
  #matrix(): Formula[] {
    const shape = this.#shape;
    const { points, weights } = shape;
    const count = this.#points.length;
    let [basis, factors] = [identity(count), this.#points];
    if (shape.family === 'b-spline') {
      const span = shape.spans[this.#piece];
      const lifted = lift(points, weights);
      basis = bezierOfSpan(shape, span, basis);
      factors = times(count, (i) => lifted[(span - shape.degree + i) % lifted.length]);
    }
    const product = row(
      matrix([times(count, (i) => power(this.#variable, count - 1 - i)[0] ?? digits(1))]),
      new Writer(this.#plain.format, 'always').matrix(powerForm(basis)),
      this.#write.matrix(factors),
    );
    if (!weights) return [equation(this.#function('C'), product)];
    const homogeneous = [
      ...AXES.slice(0, points[0].length).map((axis) => row(name('W'), name(axis))),
      name('W'),
    ];
    return [equation(matrix([homogeneous]), product)];
  }
}
