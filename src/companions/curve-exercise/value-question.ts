// `ask="value"`: the numbers or the points that the author's expressions give.
import type { Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { readQuantity } from '../../model/expressions/quantities.js';
import type { Figure } from '../../model/figure.js';
import { AXES } from '../../notation/axes.js';
import { readLabel, spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import { UNLABELLED } from '../../shapes/names.js';
import type { Question } from './question.js';

/**
 * Each has a row. Among numbers, a point has a row for each coordinate.
 * @throws {InputError}
 */
export function valueQuestion(
  item: Figure,
  expressions: string[],
  labels: string[] = [],
): Question | Message {
  const values = expressions.map((text) => readQuantity(item, text).valueAt());
  if (values.some((value) => value === undefined || ![value].flat().every(Number.isFinite)))
    return message('noValueNow');
  const names = expressions.map((text, i) =>
    readLabel(labels[i] && labels[i] !== UNLABELLED ? labels[i] : text),
  );
  const arePoints = values.every(Array.isArray);
  const rows = arePoints ? (values as Polygon) : values.flat().map((value) => [value!]);
  const ofCoordinates = (name: Name, count: number): Name[] =>
    AXES.slice(0, count).map((axis) => ({ text: `${spokenName(name)}, ${axis}`, upright: true }));
  const rowNames = arePoints
    ? names
    : values.flatMap((value, i) => (Array.isArray(value) ? ofCoordinates(names[i], value.length) : names[i]));
  return {
    ask: 'value',
    groups: rows.map((row) => [row]),
    rows,
    columns: arePoints ? (['x', 'y', 'z'] as const).slice(0, rows[0].length) : ['value'],
    rowName: (row) => rowNames[row] ?? message('extraRow', row + 1),
    pieces: [[...rows.keys()]],
    misreadings: () => [],
    start: [],
  };
}
