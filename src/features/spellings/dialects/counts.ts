// The files that graphics courses hand out: whole numbers above the points say how many follow, and how they are arranged.
import { same } from '../../../geometry/vector.js';
import * as errors from '../../../messages/input-errors.js';
import type { Grid, Net, Row } from '../../../notation/grid.js';
import { attempt } from '../../../notation/input-error.js';
import { netOfLayout } from '../../../notation/net.js';
import { pointRows } from '../../../notation/point-rows.js';
import { linesOf, refuse, without } from '../../../notation/source.js';
import type { Line, Source } from '../../../notation/source.js';
import { fieldsOf } from '../cells.js';
import type { Format, Next, Rule } from '../rule.js';

const BICUBIC = { rows: 4, columns: 4 };
/** Fortran writes a count as `61.` or `61.0`. */
const WHOLE_NUMBER = /^\d{1,6}(?:\.0*)?$/;
const NAME_OF_COUNT = /^(?:n|count|degree) *[=:]/i;
const LONGEST_COUNT_LINE = 80;

/** The numbers of a line that has exactly `length` whole ones. */
function countsIn(line: Line | undefined, length: number): number[] | undefined {
  if (!line || line.text.length > LONGEST_COUNT_LINE) return;
  const fields = fieldsOf({ ...line, text: line.text.replace(NAME_OF_COUNT, '') });
  if (fields.length === length && fields.every((field) => WHOLE_NUMBER.test(field)))
    return fields.map(Number);
}

const hasFields = (line: Line | undefined, least: number): boolean =>
  !!line && fieldsOf(line).length >= least;
const areInSpace = (points: Row[]): boolean => points[0]?.numbers.length === 3;
const toGrid = (rows: Row[], net?: Net): Grid => ({ rows, form: 'points', net });

function pointsWithout(source: Source, lines: Line[], next: Next): Row[] {
  const rest = without(source, lines);
  return pointRows(rest, next(rest));
}

/** A rule for a text that is to give points and has several lines. It gives nothing for a text that is not its own. */
function countRule(
  example: Omit<Format, 'read'>,
  read: (source: Source, lines: Line[], next: Next) => Grid | undefined,
): Format {
  return {
    ...example,
    read(source, next) {
      const lines = source.wanted === 'points' ? linesOf(source) : [];
      return (lines.length > 1 && read(source, lines, next)) || next(source);
    },
  };
}

/** The two numbers are its rows and columns, or its degrees. */
function asNet(points: Row[], a: number, b: number): Grid | undefined {
  if (!areInSpace(points)) return;
  if (points.length === a * b) return toGrid(points, { patches: 1, rows: a, columns: b });
  if (points.length === (a + 1) * (b + 1)) return toGrid(points, { patches: 1, rows: a + 1, columns: b + 1 });
}

const patchFile = countRule(
  {
    name: 'a count of patches, and two degrees before each',
    example: '1\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0',
    gives: '0,0,0 1,0,1 0,1,1 1,1,0',
  },
  (source, [head, ...body], next) => {
    const [count] = countsIn(head, 1) ?? [];
    const degrees = countsIn(body[0], 2);
    if (count === undefined || !degrees || !hasFields(body[1], 3)) return;
    const size = (degrees[0] + 1) * (degrees[1] + 1);
    // Other whole numbers in the midst of a patch are a point that lacks a coordinate.
    let latest = 0;
    const headings = body.filter((line, i) => {
      const numbers = countsIn(line, 2);
      const isHeading = numbers && (same(numbers, degrees) || i - latest > size);
      if (isHeading) latest = i;
      return isHeading;
    });
    const rows = pointsWithout(source, [head, ...headings], next);
    if (!areInSpace(rows)) return;

    let taken = 0;
    headings.forEach((heading, i) => {
      if (!same(countsIn(heading, 2), degrees)) refuse(source, heading, errors.unlikePatch);
      const from = taken;
      while (taken < rows.length && rows[taken].at < (headings[i + 1]?.at ?? Infinity)) taken++;
      if (taken - from !== size)
        refuse(source, heading, (text) => errors.wrongPatchSize(text, size, taken - from));
    });
    if (headings.length !== count)
      refuse(source, head, (text) => errors.wrongPatchCount(text, headings.length));
    return toGrid(rows, { patches: count, rows: degrees[0] + 1, columns: degrees[1] + 1 });
  },
);

const countOrDegree = countRule(
  { name: 'a count of points, a degree, or a count of bicubic patches', example: '2\n0 0\n1 4\n2 5' },
  (source, [head, second], next) => {
    const [count] = countsIn(head, 1) ?? [];
    if (count === undefined || !hasFields(second, 2)) return;
    // After an empty cell that the next row fills, it is a y.
    if (/^ *[,;\t]/.test(head.whole) && !/^ *[,;\t]/.test(second.whole)) return;
    // `0,` may also start a list that goes on in the next line.
    const mayBeList = /[,;]$/.test(head.text) || second.text.startsWith(',');
    const read = () => pointsWithout(source, [head], next);
    const points = mayBeList ? attempt(read) : read();
    if (!points) return;
    if (points.length === count || points.length === count + 1) return toGrid(points);
    if (areInSpace(points) && points.length === count * BICUBIC.rows * BICUBIC.columns) {
      return toGrid(points, { patches: count, ...BICUBIC });
    }
    const net = netOfLayout(source.text, points);
    if (net?.patches === count && count > 1) return toGrid(points, net);
    if (!mayBeList) refuse(source, head, (text) => errors.wrongStatedCount(text, points.length));
  },
);

const netSize = countRule(
  {
    name: 'the rows and columns of a net, or its two degrees',
    example: '2 2\n0 0 0\n1 0 1\n0 1 1\n1 1 0',
    gives: '0,0,0 1,0,1 0,1,1 1,1,0',
  },
  (source, [head, second], next) => {
    const [a, b] = countsIn(head, 2) ?? [];
    if (!a || !b || !hasFields(second, 3)) return;
    const points = attempt(() => pointsWithout(source, [head], next)) ?? [];
    const areCountAndDimension = areInSpace(points) && points.length === a && b === 3;
    return areCountAndDimension ? toGrid(points) : asNet(points, a, b);
  },
);

const twoCountLines = countRule(
  {
    name: 'a degree, a dimension or the rows of a net, and under it a count',
    example: '2\n3\n0 0\n1 4\n2 5',
  },
  (source, [first, second, third], next) => {
    const [[a] = [], [b] = []] = [countsIn(first, 1), countsIn(second, 1)];
    if (!a || !b || !hasFields(third, 2)) return;
    const points = attempt(() => pointsWithout(source, [first, second], next)) ?? [];
    if (points.length === b && (a === b - 1 || a === points[0].numbers.length)) return toGrid(points);
    return asNet(points, a, b);
  },
);

const twoSurfaces = countRule(
  {
    name: "the counts of an airfoil's upper and lower side (Lednicer's format)",
    example: '2. 2.\n\n0 0\n1 4\n\n0 0\n1 -2',
    gives: '0,0 1,4 0,0 1,-2',
  },
  (source, [head, ...body], next) => {
    const [upper, lower] = countsIn(head, 2) ?? [];
    if (!(upper > 1 && lower > 1) || upper + lower !== body.length) return;
    // The counts look like a point. Blank lines that agree with them show what they are, or a shared leading edge.
    const followsBlank = (line: Line, i: number) =>
      /\n\s*\n/.test(source.text.slice((body[i - 1] ?? head).end, line.at));
    const hasBlocks = body.every((line, i) => followsBlank(line, i) === (i === 0 || i === upper));
    const isFortran = head.text.includes('.') && upper + lower > 20;
    const sharesEdge = same(fieldsOf(body[0]), fieldsOf(body[upper]));
    const isNoList = sharesEdge || head.text.includes('.') || upper + lower > 4;
    if ((hasBlocks && isNoList) || (isFortran && sharesEdge)) {
      return toGrid(pointsWithout(source, [head], next));
    }
  },
);

const countBeforeSemicolon: Format = {
  name: 'a count in the line of the points',
  example: '3; 0 0; 1 4; 2 5',
  read(source, next) {
    const grid = next(source);
    const [first, ...others] = grid.rows;
    const isCount =
      grid.form === 'points' && others[0]?.numbers.length > 1 && same(first.numbers, [others.length]);
    const isInLine = isCount && !source.text.slice(first.end, others[0].at).includes('\n');
    return isInLine && source.wanted === 'points' ? toGrid(others) : grid;
  },
};

/** `"count": 4` or `dimension = 3`. */
const LABELLED_COUNT = /\b(?<name>count|dimension)["']? *[=:] *(?<value>\d+)/g;

const labelledCount: Format = {
  name: 'a count or a dimension beside a flat list, which is read in pairs',
  example: '{"dimension": 3, "points": [0, 0, 0, 1, 4, 2]}',
  refusal: 'does not fit',
  read(source, next) {
    const grid = next(source);
    if (source.wanted !== 'points' || grid.rows.length !== 1) return grid;
    const points = pointRows(source, grid);
    for (const { index, 0: whole, groups } of source.text.matchAll(LABELLED_COUNT)) {
      const found = groups!.name === 'count' ? points.length : points[0].numbers.length;
      if (Number(groups!.value) !== found)
        refuse(source, { at: index, end: index + whole.length }, errors.unfitCount);
    }
    return grid;
  },
};

export const counts: Rule[] = [
  patchFile,
  countOrDegree,
  netSize,
  twoCountLines,
  twoSurfaces,
  countBeforeSemicolon,
  labelledCount,
];
