// The net that the layout of a text suggests, where no count or bracket states one.
import { cutBefore } from './grid.js';
import type { Net, Row } from './grid.js';

/** The length that all the runs have, if there are several and each has several items. */
function commonLength(runs: unknown[][]): number | undefined {
  const { length } = runs[0];
  if (runs.length > 1 && length > 1 && runs.every((run) => run.length === length)) return length;
}

/** A line, or a block of lines with a point each, is a row of the net. A block of such rows is a patch. */
export function netOfLayout(text: string, points: Row[]): Net | undefined {
  if (points.length < 4 || !text.includes('\n')) return;
  const between = (a: Row, b: Row) => text.slice(a.end, b.at);
  const lines = cutBefore(points, (point, i) => between(points[i - 1], point).includes('\n'));
  const blocks = cutBefore(lines, (line, i) => /\n[ \t]*\n/.test(between(lines[i - 1].at(-1)!, line[0])));
  const [perLine, perBlock] = [commonLength(lines), commonLength(blocks)];
  // A square number of points is a square net, wherever its lines happen to end.
  const areBicubic = perLine === 4 && perBlock === 4;
  if (Number.isInteger(Math.sqrt(points.length)) && !areBicubic) return;
  if (perLine && perBlock) return { patches: blocks.length, rows: perBlock, columns: perLine };
  const columns = lines.length === points.length ? perBlock : perLine;
  return columns ? { patches: 1, rows: points.length / columns, columns } : undefined;
}
