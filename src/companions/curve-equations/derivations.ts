// Where a curve's numbers come from: its Bézier points in terms of the given ones, and a spline's linear system.
import { boxOf } from '../../geometry/box.js';
import { combine, last, norm, subtract, times } from '../../geometry/vector.js';
import { MAX_CONVERSION_TERMS, MAX_SYSTEM_ROWS } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { coordinateFormat } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import { AXES } from '../../notation/axes.js';
import { formatterFor, rounded } from '../../notation/format.js';
import { inkOfPiece } from '../../plot/layers/common/piece-colors.js';
import { bezierNameOf } from '../../shapes/derived-names.js';
import { sizeOf } from '../../shapes/format.js';
import { nameOf } from '../../shapes/names.js';
import type { CurveShape } from '../../shapes/shape.js';
import { whyNoBasis } from '../common/sheets.js';
import { digits, equation, matrix, name, row, scripted } from './formula.js';
import type { Formula, Term } from './formula.js';
import { factorFormat, Writer } from './writer.js';

/** A system that is cut short shows so many rows at each end, and one of dots between them. */
const END_ROWS = Math.floor((MAX_SYSTEM_ROWS - 1) / 2);

/** Each Bézier point of a piece as a combination of the points. What given derivatives add to it follows as a vector. */
export function conversionLines(
  item: Figure,
  shape: CurveShape,
  piece: number,
  precision: number,
): Formula[] | Message {
  if (!shape.conversionOf) return whyNoBasis(shape);
  const { settings } = item;
  const factors = new Writer((x) => rounded(x, precision), 'always', 1e-12);
  const coordinates = new Writer(coordinateFormat(item, precision), 'needed', 1e-12 * sizeOf(shape));
  const isInterpolant = shape.family === 'interpolant';
  return shape.conversionOf(piece).map((weights, i) => {
    const point = shape.curve.pieces[piece][i];
    const all = [...weights].filter(([, weight]) => Math.abs(weight) > 1e-12);
    const largest = all.toSorted((a, b) => Math.abs(b[1]) - Math.abs(a[1])).slice(0, MAX_CONVERSION_TERMS);
    const terms = all
      .filter((term) => largest.includes(term))
      .map(([index, weight]): Term => [weight, scripted(nameOf(shape, settings, index), 'point')]);
    if (largest.length < all.length) terms.push([1, name('⋯')]);
    const rest = subtract(
      point,
      combine(
        all.map(last),
        all.map(([index]) => shape.points[index]),
      ),
    );
    const hasRest = isInterpolant && shape.method !== 'lagrange' && norm(rest) > 1e-9 * sizeOf(shape);
    if (hasRest) terms.push([1, coordinates.tuple(rest)]);
    return equation(
      scripted(bezierNameOf(settings, piece, i), inkOfPiece(item, piece)),
      factors.sum(terms),
      coordinates.tuple(point),
    );
  });
}

/** The system, and then its solution. A graph has no column for x. */
export function systemLines(item: Figure, shape: CurveShape, precision: number): Formula[] | Message {
  if (shape.family !== 'interpolant' || !shape.system) return message('noSystem');
  const { equations, solution, indices } = shape.system();
  const count = equations.length;
  const isLong = count > MAX_SYSTEM_ROWS;
  /** The rows and the columns that are written. Nothing stands for those that are left out. */
  const shown = isLong
    ? [...times(END_ROWS, (i) => i), undefined, ...times(END_ROWS, (i) => count - END_ROWS + i)]
    : times(count, (i) => i);
  const axes = AXES.slice(0, solution[0].length)
    .map((axis, k) => ({ axis, k }))
    .slice(shape.isGraph ? 1 : 0);
  const byAxis = (cell: (i: number, k: number, axis: string) => Formula) =>
    matrix(shown.map((i) => axes.map(({ axis, k }) => (i === undefined ? name('⋮') : cell(i, k, axis)))));

  const factors = new Writer(factorFormat(precision), 'never');
  const largest = Math.max(...boxOf([...solution, ...equations.map(({ right }) => right)]).map(norm));
  const numbers = new Writer(formatterFor(largest || 1, precision), 'never', 1e-12 * largest);
  const entry = (i?: number, k?: number): Formula => {
    if (i === undefined || k === undefined) return name(i === k ? '⋱' : i === undefined ? '⋮' : '⋯');
    return equations[i].terms.has(k) ? factors.number(equations[i].terms.get(k)!) : digits(0);
  };
  const unknowns = byAxis((i, _, axis) =>
    scripted({ text: `${axis}″`, sub: String(indices[i] + item.settings.firstIndex) }, 'text'),
  );
  return [
    equation(
      row(matrix(shown.map((i) => shown.map((k) => entry(i, k)))), unknowns),
      byAxis((i, k) => numbers.number(equations[i].right[k])),
    ),
    equation(
      unknowns,
      byAxis((i, k) => numbers.number(solution[i][k])),
    ),
  ];
}
