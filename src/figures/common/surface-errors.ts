// What an author is told about the attributes of surfaces.
import { MAX_TRIANGLES } from '../../limits.js';
import { count, number } from '../../messages/english.js';

export const notSquare = (found: number, side: number): string =>
  `${count(found, 'point')} do not make a square net. Use ${side ** 2} or ${(side + 1) ** 2}, or set columns.`;
export const unevenRows = (found: number, columns: number, rows: number): string =>
  `${count(found, 'point')} do not make two or more rows of ${columns}. Use ${rows * columns} or ${(rows + 1) * columns} points.`;
export const netTooLarge = (rows: number, columns: number, most: number): string =>
  `a ${rows} × ${columns} net is over the limit of ${most} × ${most}.`;

export const tooManyTriangles = (finest: number): string =>
  `it is over the limit of ${number(MAX_TRIANGLES)} triangles. Use at most ${finest}.`;
