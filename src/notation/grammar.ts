import { MAX_BRACKET_DEPTH } from '../limits.js';
import { clean } from './clean.js';
import { findAxes, isPoint, isRectangular, transpose, type Grid } from './grid.js';
import { bracketsTooDeep, notAList, notANumber, notPoints, unpairedBracket } from './messages.js';
import { toNumber } from './numeral.js';
import { refuse } from './refuse.js';
import { readTable } from './table.js';
import { tokenize } from './tokens.js';

/** A number or a bracketed grid, with the separators and the label that come before it. */
interface Term {
  value: number | Grid;
  gap: string;
  name: string;
}

/** Cuts a sequence before each term that passes the test. */
function cut(terms: Term[], test: (term: Term) => unknown): Term[][] {
  const runs: Term[][] = [];
  terms.forEach((term, i) => (!i || test(term) ? runs.push([term]) : runs.at(-1)!.push(term)));
  return runs;
}

/** The numbers of a row, a column, or a long list that runs over several lines; nothing for other grids. */
export function toVector({ rows }: Grid): number[] | undefined {
  if (rows.length < 2 || rows[0].length > 3 || rows.every((row) => row.length < 2)) return rows.flat();
}

export function readGrid(source: string, wantsPoints?: boolean): Grid {
  const misshapen = () => refuse((wantsPoints ? notPoints : notAList)(source));
  const flip = (rows: number[][]) => (isRectangular(rows) ? transpose(rows) : misshapen());

  function splitLine(line: Term[]): Term[][] {
    const separator = (term: Term) => /,\s|[,&]/.exec(term.gap)?.[0];
    const runs = cut(line, (term) => separator(term) !== separator(line[1]));
    if (wantsPoints && runs.every(isPoint)) return runs;
    return runs[1] && line.some((term, i) => i && !term.gap.includes(',')) ? misshapen() : [line];
  }

  function joinNumbers(terms: Term[], form: Grid['form']): Grid {
    const lines = cut(terms, ({ gap }) => /;|\\\\|^[^,&\n]*\n[^,&]*$/.test(gap));
    const rows = lines.flatMap(splitLine).map((row) => row.map((term) => term.value as number));
    return { rows, form: rows.length > lines.length ? 'points' : form };
  }

  function join(terms: Term[], open: string): Grid {
    const isRound = open.endsWith('(');
    if (terms.every((term) => typeof term.value === 'number')) {
      if (!terms.some((term) => term.name)) return joinNumbers(terms, open && !isRound ? 'matrix' : 'points');
      terms = cut(terms, (term) => term.name).map((run) => ({
        ...run[0],
        value: joinNumbers(run, 'matrix'),
      }));
      if (!terms[0].name) misshapen();
    }
    const grids = terms
      .filter((term, i) => !(i && wantsPoints && /^(weights|knots)$/.test(term.name)))
      .map(({ value }) => (typeof value === 'number' ? misshapen() : value));
    if (grids.length < 2) return grids[0];
    const rows = grids.map((grid) => toVector(grid) ?? misshapen());
    const axes = terms.every((term) => term.name) && findAxes(terms.map((term) => term.name));
    if (axes) return { rows: flip(axes.map((i) => rows[i])), form: 'points' };
    if (wantsPoints && rows[0].length < 2) misshapen();
    return { rows, form: grids[0].form === 'points' ? 'points' : 'lists' };
  }

  return readTable(clean(source), (text) => {
    const tokens = tokenize(
      text.replace(
        /\(([^()[;|]*[;|][^()]*)\)/g,
        (_, cells: string) => `(${cells.split(/[;|]/).map(toNumber)})`,
      ),
    );
    function group(open: string, depth: number): Grid {
      if (depth > MAX_BRACKET_DEPTH) refuse(bracketsTooDeep);
      const terms: Term[] = [];
      let gap = '';
      let name = '';
      for (const [token, separator, label, opener, closer, transposed] of tokens) {
        if (separator) gap += token;
        else if (label) name = label;
        else if (closer) {
          if (
            (!['()', '[]', '{}'].includes(open.slice(-1) + closer.slice(-1)) &&
              open.slice(6) + '' !== closer.slice(4) + '') ||
            !open
          )
            refuse(unpairedBracket(text));
          const grid = join(terms, open);
          return transposed ? { rows: flip(grid.rows), form: 'matrix' } : grid;
        } else {
          if (!opener && terms[0] && /[-.n]|, *,[^\n]*$/.test(gap)) refuse(notANumber(gap + token));
          terms.push({ value: opener ? group(opener, depth + 1) : toNumber(token), gap, name });
          gap = name = '';
        }
      }
      return open ? refuse(unpairedBracket(text)) : join(terms, open);
    }
    return group('', 0);
  });
}
