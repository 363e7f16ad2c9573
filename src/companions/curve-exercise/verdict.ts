import type { Polygon } from '../../geometry/vector.js';
import type { Phrase } from '../../messages/message.js';

/** The reader's numbers. An empty cell is `NaN`. */
export type Rows = number[][];

/** What a check has found. */
export interface Verdict {
  correct: boolean;
  /** The share of right entries. */
  score: number;
  remarks: Phrase[];
  /** Whether there was an answer that could be read. Only then is it a try. */
  isMarked: boolean;
  /** The parser's own words, which are in English. */
  detail?: string;
  /** Whether each number is right. */
  marks?: boolean[][];
  /** What to draw over the figure: lines, and places that are right or wrong. */
  drawing?: { lines: Polygon[]; right: Polygon; wrong: Polygon };
}

export const unmarked = (remarks: Phrase[], detail?: string): Verdict => ({
  correct: false,
  score: 0,
  remarks,
  isMarked: false,
  detail,
});
