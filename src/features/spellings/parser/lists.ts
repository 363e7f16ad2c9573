// The core: reads plain lists, JSON and matrices, from the outermost bracket inwards.
import * as errors from '../../../messages/input-errors.js';
import { matchAxes } from '../../../notation/axes.js';
import { columnsOf, cutBefore } from '../../../notation/grid.js';
import type { Grid } from '../../../notation/grid.js';
import { toNumber } from '../../../notation/numeral.js';
import { checkRectangular } from '../../../notation/point-rows.js';
import { refuse, spanOf } from '../../../notation/source.js';
import type { Source } from '../../../notation/source.js';
import type { Remark } from '../rule.js';
import { joinParts } from './join.js';
import { readRows } from './rows.js';
import type { Place } from './rows.js';
import { isList } from './tree.js';
import type { List, Term, Word } from './tree.js';

const isBareWord = (term: Term): term is Word => !isList(term) && !term.label;

const namesAxes = (terms: Term[]): boolean =>
  terms.every(({ label }) => label) && matchAxes(terms.map(({ label }) => label)) !== undefined;

/** A label stands for brackets around the numbers up to the next label: `ans =` and its rows, or `x: 0`. */
function gatherLabelled(terms: Term[]): Term[] {
  const runs = cutBefore(terms, (term, i) => !isBareWord(term) || isList(terms[i - 1]));
  return runs.flatMap((run) => {
    const [first] = run;
    if (isList(first) || !first.label) return run;
    const words = [{ ...first, label: '' }, ...run.slice(1)];
    return { ...spanOf(run), gap: first.gap, label: first.label, terms: words, within: 'label' };
  });
}

export function readLists(source: Source, whole: List, remarks: Remark[]): Grid {
  /** What is alone is no remark, whatever its name. */
  function withoutRemarks(terms: Term[]): Term[] {
    if (source.wanted !== 'points' || terms.length < 2) return terms;
    const isRemark = ({ label, at, end }: Term) =>
      label && remarks.some((remark) => remark.isRemark(label, source.text.slice(at, end)));
    const others = terms.filter((term) => !isRemark(term));
    if (!others.length) return terms;
    for (const remark of terms.filter(isRemark)) source.passOver?.(remark.label, remark);
    return others;
  }

  function readParts(terms: Term[], place: Place): Grid {
    const stray = terms.find(isBareWord);
    if (stray) {
      toNumber(source, stray, 'any');
      refuse(source, stray, errors.strayNumber);
    }
    const lists = terms as List[];
    const isAxis = place.isAxis || namesAxes(lists);
    const parts = lists.map((list) => {
      const { at, end, label, within } = list;
      return {
        at,
        end,
        label,
        grid: read(list, { depth: place.depth + (within === 'label' ? 0 : 1), isAxis }),
      };
    });
    return joinParts(source, parts);
  }

  function transpose({ rows }: Grid): Grid {
    checkRectangular(source, rows);
    return { rows: columnsOf(rows), form: 'matrix' };
  }

  function read(list: List, place: Place): Grid {
    const { terms } = list;
    let grid = terms.every(isBareWord)
      ? readRows(source, list, terms, place)
      : readParts(withoutRemarks(gatherLabelled(terms)), place);
    if (list.ofColumns && !namesAxes(terms)) grid = transpose(grid);
    return list.transposed ? transpose(grid) : grid;
  }

  return read(whole, { depth: 0 });
}
