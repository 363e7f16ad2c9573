// What an author is told about points, numbers, expressions and paths that cannot be read. These stay in English.

import * as limits from '../limits.js';
import { count, number, quote } from './english.js';

export const atLine = (line: number, problem: string): string => `line ${line}: ${problem}`;

// Limits
export const textTooLong = `text is over the limit of ${limits.MAX_TEXT_LENGTH / 1e6} MB.`;
export const bracketsTooDeep = `bracket depth is over the limit of ${limits.MAX_BRACKET_DEPTH}.`;
export const tooManySegments = `the path is over the limit of ${number(limits.MAX_PATH_SEGMENTS)} pieces.`;
export const numberTooLarge = (text: string): string =>
  `${quote(text)} is over the limit of ${limits.MAX_MAGNITUDE}.`;

// Numbers and expressions
export const notANumber = (text: string): string =>
  `cannot read ${quote(text)}. Write a number, as in -0.5, 1/3 or sqrt(2)/2.`;
export const noValue = (text: string): string =>
  `${quote(text)} has no finite value. Check it for a division by 0 or the like.`;
export const ambiguousSign = (text: string): string =>
  `${quote(text)} may be one number or several. Put parentheses around one, as in (1-2), or a comma between two, as in 1,-2.`;
export const ambiguousProduct = (text: string): string =>
  `${quote(text)} may be a product or two numbers. Put * or a comma between them.`;
export const ambiguousComma = (text: string): string =>
  `${quote(text)} has an ambiguous comma, which may mark decimals or thousands. Write 1.234 or 1234.`;

export const invisibleSign = (code: number): string =>
  `there is an invisible character, ${code ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}` : 'a NUL byte'}. Remove it.`;

// Lists
const ATTRIBUTES_OF_KEYS: [RegExp, string][] = [
  [/^(?:w|weights?)$/i, 'weights'],
  [/^knot/i, 'knots'],
  [/^(?:degree|order)/i, 'degree'],
  [/^closed$/i, 'closed'],
];
export function passedOver(name: string): string {
  const attribute = ATTRIBUTES_OF_KEYS.find(([pattern]) => pattern.test(name))?.[1];
  return `${quote(name)} in it is not used. ${attribute ? `Set the attribute ${attribute} in its place.` : 'Remove it.'}`;
}
export const perhapsWeighted = (text: string, rows: number): string =>
  `${quote(text)} is read as 4 points, one in each column, but may be ${rows} with x, y, z and a weight. Set points-in to columns, or give the weights in the attribute weights.`;
export const notPoints = (text: string): string =>
  `cannot read ${quote(text)}. Write all points with 2 or all with 3 numbers, as in 0,0 1,4.`;
export const fourCoordinates = (text: string): string =>
  `${quote(text)} has 4 numbers, but a point has 2 or 3. Give any weights in the weights attribute.`;
export const besidePoints = (name: string): string =>
  `${quote(name)} has numbers that are no part of the points. Remove it.`;
export const notAList = (text: string): string => `cannot read ${quote(text)}. Write one list, as in 0 1 2.`;
export const unevenRow = (text: string, found: number, usual: number): string =>
  `${quote(text)} has ${count(found, 'number')}, but others have ${number(usual)}. Write all points with 2 or all with 3 numbers.${
    found === 1 ? ' If knots or weights start there, move them to the attributes of those names.' : ''
  }`;
export const unevenNumbering = (text: string): string =>
  `${quote(text)} breaks the numbering of the lines, which has to count up.`;
export const oddCount = (text: string, found: number): string =>
  `${quote(text)} has ${count(found, 'number')}, so the last pair lacks its y. For points in space, write 0,0,0 1,4,2.`;
export const mixedSeparators = (text: string): string =>
  `a comma in ${quote(text)} may be a separator or a decimal sign. Write 0.5 for a half, and separate all numbers alike.`;
export const missingNumber = (text: string): string =>
  `${quote(text)} lacks a number between two separators.`;
export const strayNumber = (text: string): string =>
  `${quote(text)} stands outside the brackets of the others. Put it in a point, or remove it.`;
export const unclosedBracket = (text: string): string =>
  `${quote(text)} is never closed. Write brackets in pairs.`;
export const unopenedBracket = (text: string): string =>
  `${quote(text)} closes no bracket of its kind. Write brackets in pairs.`;
export const emptyLabel = (text: string): string => `${quote(text)} has no numbers after it.`;
export const severalLists = (text: string): string =>
  `${quote(text)} is a second list or matrix. Give one, and remove the others.`;
export const ambiguousMatrix = (text: string): string =>
  `${quote(text)} is ambiguous: its rows or its columns may be the points. Set points-in to rows or columns.`;
export const noPointsInMatrix = (text: string, rows: number, columns: number, pointsIn?: string): string =>
  `${quote(text)} has ${count(rows, 'row')} of ${number(columns)}, but a point has 2 or 3 numbers. ${
    pointsIn ? `Check points-in, which says ${pointsIn}.` : 'Set the points apart, as in 0,0,0 1,4,2.'
  }${columns === 4 ? ' Give any weights in the attribute weights.' : ''}`;
export const ambiguousGaps = (text: string): string =>
  `${quote(text)} may be points that gaps set apart, or a row of a matrix. Space all lines alike, or set points-in to columns.`;

// Names of axes
export const unclearColumns = (text: string): string =>
  `cannot tell the coordinates from ${quote(text)}. Name one column x and one y.`;
export const loneAxis = (name: string): string =>
  `${quote(name)} is the only coordinate. Give both x and y, or remove the name if these are pairs.`;
export const unevenAxes = (name: string, found: number, other: string, needed: number): string =>
  `${quote(name)} has ${count(found, 'number')}, but ${quote(other)} has ${number(needed)}. Give each point all its coordinates.`;
export const pointsOrCoordinates = (text: string): string =>
  `${quote(text)} may be points or lists of coordinates. Name points A and B, and coordinates x and y.`;

// Tables and files
export const headerOnly = (text: string): string =>
  `${quote(text)} is a header, and has no rows of numbers under it.`;
export const readAsList = (problem: string): string =>
  `it is read as a list of points under a title. As a table under a header, it fails: ${problem}`;
export const rowOrList = (text: string): string =>
  `${quote(text)} is read as a row of a matrix, but may be a list that goes on in the next line. Remove the last comma of each line, or write pairs, as in 0,0 1,4.`;
export const emptyCell = (text: string, axis: string): string =>
  `${quote(text)} has no ${axis}. Fill it in, or remove the row.`;
export const holeInRow = (text: string): string =>
  `${quote(text)} has an empty cell where other rows have a number. Fill it in, or remove the row.`;
export const extraCells = (text: string, names: number): string =>
  `${quote(text)} has more cells than the ${number(names)} that the header names. Check its separators.`;
export const totalRow = (text: string): string =>
  `${quote(text)} sums up the rows, and is no point. Remove it.`;
export const missingColumn = (text: string): string =>
  `${quote(text)} has no y, nor has any other line. Fill it in, or write pairs, as in 0,0 1,4.`;
export const listOrColumn = (text: string): string =>
  `${quote(text)} and the lines after it may be one list, which is read in pairs, or a column that has no y. Fill that in, or write pairs, as in 0,0 1,4.`;
export const ambiguousCells = (text: string): string =>
  `${quote(text)} may be one number or a point, as its comma may be a decimal sign. Write a number as 1234.5, and a point as (1, 2).`;
export const mixedRowNames = (text: string): string =>
  `${quote(text)} is another kind of row than those before it. Keep only the rows that are points.`;
export const maybeTitle = (problem: string): string => `${problem} If that line is a title, start it with #.`;
export const wrongStatedCount = (text: string, found: number): string =>
  `${quote(text)} is neither the count nor the degree of the ${count(found, 'point')} after it. Correct it, or remove it.`;
export const unfitCount = (text: string): string =>
  `${quote(text)} does not fit the list, which is read in pairs. Put each point in brackets of its own.`;
export const accountingNumber = (text: string): string =>
  `${quote(text)} may be negative, as accountants write it. Write it with or without a minus.`;
export const wrongPatchSize = (text: string, needed: number, found: number): string =>
  `degrees ${quote(text)} need ${count(needed, 'point')}, but the patch has ${number(found)}.`;
export const wrongPatchCount = (text: string, found: number): string =>
  `${quote(text)} is the number of patches, but the text holds ${number(found)}.`;
export const unlikePatch = (text: string): string =>
  `degrees ${quote(text)} differ from those of the first patch. Give all patches the same.`;
export const brokenDisplay = (text: string): string =>
  `the block ${quote(text)} does not fit the others. Paste the whole display, or the output of mat2str.`;
export const filledMatrix = (text: string): string =>
  `cannot read ${quote(text)}. Paste the printed matrix, or write cbind(c(0, 1, 2), c(0, 4, 5)).`;
export const badEasing = (text: string): string =>
  `${quote(text)} needs four numbers, as in cubic-bezier(0.25, 0.1, 0.25, 1).`;

// Paths
export const pathNeedsMove = (text: string): string => `${quote(text)} is no start of a path. Begin with M.`;
export const notPathData = (text: string): string =>
  `cannot read ${quote(text)}. Path data has the commands M, L, H, V, C, S, Q, T, A and Z, and their numbers.`;
export const shortCommand = (text: string, command: string, needed: number): string =>
  `${quote(text)} is incomplete: ${command} takes ${count(needed, 'number')} at a time.`;
export const badArcFlag = (text: string): string => `${quote(text)} is no flag of an arc. Write 0 or 1.`;
export const emptyPath = (text: string): string =>
  `the path ${quote(text)} draws nothing. Add a piece, as in L 1 4.`;
export const pathOfPieces = (text: string): string =>
  `${quote(text)} has several pieces or an arc, and is not one control polygon. Give it to piecewise-bezier as its path.`;
export const notJustPath = (text: string): string => `cannot read ${quote(text)}. Give the data of one path.`;
export const severalShapes = (found: number): string =>
  `it holds ${number(found)} paths or other shapes. Give one, or combine them into one path first.`;
export const pathHasTransform = (text: string): string =>
  `the path has ${quote(text)}, which would move its points. Apply that transform in the drawing program, or remove it.`;
