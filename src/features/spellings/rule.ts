// What a dialect can add to the core. docs/architecture.md shows where each kind of rule takes effect.
import type { Grid, Row } from '../../notation/grid.js';
import { attempt } from '../../notation/input-error.js';
import { pointRows } from '../../notation/point-rows.js';
import type { Source } from '../../notation/source.js';

interface Example {
  name: string;
  /** The rule's test: this text reads as it should with the rule, and not without it. */
  example: string;
  /** The points that the example gives, where they are not `0,0 1,4 2,5`. */
  gives?: string;
  /** For an example that is refused: a part of the message. */
  refusal?: string;
}

/**
 * Text that says nothing about the numbers, and becomes spaces. All patterns see the same text, so their order does
 * not matter: the match that starts first wins. `^` and `$` are the ends of a line, and no group may capture.
 */
export interface Noise extends Example {
  noise: RegExp;
  /** What it becomes instead, of the same length. */
  becomes?: (found: string) => string;
}

/** A piece of syntax. Where several match, the longest wins. */
export interface TokenRule extends Example {
  pattern: RegExp;
  /**
   * - `opener`, `closer`: they pair by the brackets that they end with.
   * - `columns`: an opener whose lists are the columns of a matrix.
   * - `transpose`: turns what has just been closed.
   * - `label`: names what follows. The pattern's group `name` is the name.
   * - `string`: a value in quotes.
   * - `joint`: stands between brackets, and never before a number.
   * - `row end`, `space`: mean what `;` and a space do.
   */
  token: 'opener' | 'columns' | 'closer' | 'transpose' | 'label' | 'string' | 'joint' | 'row end' | 'space';
}

/** A labelled value beside the points that is no part of them. */
export interface Remark extends Example {
  /** @param value As it is written, with its brackets or quotes. */
  isRemark: (label: string, value: string) => boolean;
}

/**
 * A layout of the whole text. It reads a text that has this layout, or deals with its own part and passes the rest to
 * `next`. Any other text it passes on as it is. These rules take their turns in the order of `dialects/index.ts`.
 */
export interface Format extends Example {
  read: (source: Source, next: Next) => Grid;
}

export type Next = (source: Source) => Grid;

export type Rule = Noise | TokenRule | Remark | Format;

/** The grid of a text and the points in it, if it has any that can be read. */
export const tryPoints = (source: Source, next: Next): { grid: Grid; points: Row[] } | undefined =>
  attempt(() => {
    const grid = next(source);
    return { grid, points: pointRows(source, grid) };
  });
