// A name in the first cell of every line. On some lines only, `S5` is more likely a mistyped number.
import * as errors from '../../../messages/input-errors.js';
import { matchAxes } from '../../../notation/axes.js';
import { linesOf, refuse, without } from '../../../notation/source.js';
import type { Source } from '../../../notation/source.js';
import { joinParts } from '../parser/join.js';
import type { Part } from '../parser/join.js';
import type { Rule } from '../rule.js';

/** `P0`, `x` or `"b_2"`, and what separates it from the first number. */
const ROW_NAME = /^\|? *"?(?<name>[a-z][\d\u2080-\u2089_]*)"?[ ,;|\t]+(?="?[-+\d.])/i;

export const rowNames: Rule[] = [
  {
    name: 'rows that are named after points or coordinates',
    example: 'y,0,4,5\nx,0,1,2',
    read(source, next) {
      const lines = linesOf(source);
      if (lines.length < 2 || !lines.every(({ text }) => ROW_NAME.test(text))) return next(source);
      const matches = lines.map(({ text }) => ROW_NAME.exec(text)!);
      const names = matches.map(({ groups }) => groups!.name);

      // In `v … v … f …` a name says what kind of row it is, and only one kind can be the points.
      const namesKinds = names.some((name, i) => name.length === 1 && name === names[i + 1]);
      const other = names.findIndex((name) => name !== names[0]);
      if (namesKinds && other > 0) refuse(source, lines[other], errors.mixedRowNames);

      const spans = lines.map(({ at }, i) => ({ at, end: at + matches[i][0].length }));
      const rest: Source = { ...without(source, spans), wanted: 'points' };
      // The values of one coordinate are no points, whatever their gaps suggest.
      const areAxes = matchAxes(names) !== undefined;
      const grid = next(areAxes ? { ...rest, pointsIn: 'columns' } : rest);
      if (grid.rows.length !== lines.length)
        return areAxes ? refuse(source, lines[0], errors.notAList) : grid;
      const parts = grid.rows.map((row, i): Part => ({
        ...lines[i],
        label: names[i],
        grid: { rows: [row], form: 'lists' },
      }));
      return joinParts(source, parts);
    },
  },
];
