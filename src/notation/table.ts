import { findAxes, type Grid } from './grid.js';
import { unclearColumns } from './messages.js';
import { checkCommas, toNumber } from './numeral.js';
import { refuse } from './refuse.js';

/** Signs that a line is data, perhaps mistyped, and so must not be passed over as a title. */
const DATA = /^"?[^"\p{L}]|=|[([{](?!\p{L})|(\d |^\S{1,3} |[,;|\t]) *"?[-.\d]|\b(nan?|inf|none)\b/iu;

/**
 * Reads text that is a table of cells. Other text is handed to `otherwise`, less any title and count line.
 */
export function readTable(text: string, otherwise: (body: string) => Grid): Grid {
  const lines = text.split('\n').filter((line) => /[^\s,;"#%]/.test(line) && !/^"?sep=/.test(line));
  const last = lines.at(-1)?.replace(/"[^"]*"/g, '0') ?? '';
  const delimiter = [...'\t;|,'].find((sign) => last.split(sign).filter((cell) => /\d *$/.test(cell))[1]);
  const boundary = RegExp(`"([^"]*)"|${delimiter ? `[${delimiter}]` : '\\s+'}`, 'g');
  const split = (line: string) =>
    (delimiter ? line : line.trim())
      .replace(boundary, (_, quoted?: string) => quoted ?? '\n')
      .split('\n')
      .map((cell) => cell.trim());

  let axes: number[] | undefined;
  let names: string[] = [];
  let start = 0;
  for (const line of lines) {
    const isHeader = !axes && !/\b\d|[=:]/.test(line);
    const cells = split(line.replace(/ [([]\w+[)\]]/g, ''));
    if (isHeader && (axes = findAxes(cells))) names = cells;
    else if (axes || start === lines.length - 1) break;
    else if (
      DATA.test(line.trim()) &&
      !(delimiter !== undefined || /\d\s/.test(lines.at(-1)!)
        ? +cells[0] === lines.length - start - 1 && !cells.slice(1).join('')
        : false)
    )
      break;
    start++;
  }
  const body = lines.slice(start);
  let rows = body.map(split);
  if (axes) {
    rows = rows.map((row, i) => {
      // pandas and R number their rows in a column that has no name.
      if (!delimiter && row.length > names.length && [i, i + 1].includes(+row[0])) row.shift();
      if (row.slice(names.length).join('')) refuse(unclearColumns(body[i]));
      return axes.map((column) => row[column] ?? '');
    });
  } else {
    rows = rows.map((row) => row.filter(Boolean));
    const rest = body.join('\n');
    if (rows[0]?.[2] && /\S([,;\t]|  ) *\S/.test(lines[start - 1] ?? ''))
      refuse(unclearColumns(lines[start - 1]));
    const isPlain = /"/.test(rest) || (delimiter && delimiter !== ',' && (delimiter !== ';' || lines[1]));
    if (!isPlain || /[([{=:&]/.test(rest) || !rows.every((row) => row[1])) return otherwise(rest);
  }
  checkCommas(rows.flat(), delimiter === ';' || delimiter === '|');
  return { rows: rows.map((row) => row.map(toNumber)), form: 'points' };
}
