// The companions that write numbers, or ask for them.
import { sheetOf } from '../../companions/common/sheets.js';
import type { DataKind } from '../../companions/common/sheets.js';
import { PieceEquations } from '../../companions/curve-equations/equations.js';
import type { Form } from '../../companions/curve-equations/equations.js';
import { equationAttributes, sectionsOf } from '../../companions/curve-equations/sections.js';
import type { NumberTask } from '../../companions/curve-exercise/answer.js';
import { exerciseAttributes, taskOf } from '../../companions/curve-exercise/task.js';
import type { ExerciseSettings, Task } from '../../companions/curve-exercise/task.js';
import { headingOfRow, requestOf, titleOfTask } from '../../companions/curve-exercise/wording.js';
import { layoutOf, PAGE_ROWS, tableAttributes, titleOfTable } from '../../companions/curve-table/layout.js';
import { locate } from '../../geometry/curve.js';
import { times } from '../../geometry/vector.js';
import { MAX_ANSWER_ROWS, MAX_PRINTED_ROWS } from '../../limits.js';
import { isMessage, message } from '../../messages/message.js';
import { DATA_FORMATS, FORMAT_NAMES } from '../../notation/write.js';
import { hasTruePieces } from '../../shapes/shape.js';
import { note, stepperWith } from '../blocks.js';
import type { Block, Table } from '../blocks.js';
import { whyNoCurve } from './companion.js';
import type { Companion, Subject } from './companion.js';

export const curveEquations: Companion = {
  attributes: equationAttributes,
  blocksOf(subject) {
    const { figure, settings, precision, translator } = subject;
    const { shape } = figure;
    if (shape.type !== 'curve') return whyNoCurve(subject, message('equations'));
    if (!hasTruePieces(shape)) return [note(translator.say('noPieces'))];
    const [piece] = locate(shape.curve.breaks, figure.t);
    const equations = new PieceEquations(figure, shape, piece, precision, false);
    return sectionsOf(equations, settings.forms as Form[], piece, shape.curve.pieces.length).flatMap(
      ({ title, lines }): Block[] => [
        note(translator.translate(title), 'title'),
        isMessage(lines) ? note(translator.translate(lines)) : { type: 'formulas', lines },
      ],
    );
  },
};

export const curveTable: Companion = {
  attributes: tableAttributes,
  blocksOf({ figure, settings, precision, label, translator, isOnPaper }) {
    const data = settings.data as DataKind;
    const sheet = sheetOf(figure, data);
    if (isMessage(sheet)) return [note(translator.translate(sheet))];
    const numbers = { figure, data, sheet, precision, translator };
    const { head, count, keys, row } = layoutOf(numbers);
    const rows = times(Math.min(count, isOnPaper ? MAX_PRINTED_ROWS : PAGE_ROWS), row);
    const table: Table = { type: 'table', title: label || titleOfTable(numbers), head, rows, keys };
    if (isOnPaper)
      return rows.length < count
        ? [table, note(translator.say('rowsNotPrinted', count - rows.length))]
        : [table];
    const pages = Math.ceil(count / PAGE_ROWS);
    const controls = [
      ...(pages > 1 ? [stepperWith(translator.say('pageOf', 1, pages))] : []),
      ...DATA_FORMATS.map((format) => ({ button: translator.say('copyAs', FORMAT_NAMES[format]) })),
    ];
    return [table, { type: 'row', controls }, note('')];
  },
};

const taskIn = ({ figure, settings, precision }: Subject): Task =>
  taskOf(figure, { ...settings, precision } as ExerciseSettings);

function fieldsOf(task: NumberTask, { figure, translator, isOnPaper }: Subject): Block[] {
  const { question } = task;
  const title = translator.translate(titleOfTask(task, figure));
  if (question.rows.length > MAX_ANSWER_ROWS)
    return isOnPaper ? [note(title)] : [{ type: 'textbox', label: translator.say('typeOrPaste') }];
  const rows = question.rows.map((numbers, row) => {
    const name = headingOfRow(question, row);
    return [
      { content: isMessage(name) ? translator.translate(name) : name },
      ...numbers.map(() => ({ content: '' })),
    ];
  });
  const head = ['', ...question.columns.map((column) => translator.say(`${column}Column`))];
  return [
    { type: 'table', title, head: head.map((content) => ({ content })), rows, keys: 1, isBlank: true },
    { type: 'textbox', label: translator.say('orPaste') },
  ];
}

/** It gives no answer away. */
export const curveExercise: Companion = {
  attributes: exerciseAttributes,
  problemsOf(subject) {
    const task = taskIn(subject);
    return task.type === 'none' && task.problem ? [task.problem] : [];
  },
  blocksOf(subject) {
    const [task, { translator, hasContent }] = [taskIn(subject), subject];
    if (task.type === 'none') return task.reason ? [note(translator.translate(task.reason))] : [];
    const check: Block = { type: 'row', controls: [{ button: translator.say('check') }] };
    if (task.type === 'numbers') return [...fieldsOf(task, subject), check];
    return hasContent ? [check] : [note(translator.translate(requestOf(task))), check];
  },
};
