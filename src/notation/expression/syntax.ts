// An expression as a tree, and the words that it may use.
import type { Span } from '../source.js';

export interface ExpressionSymbol extends Span {
  /** A `name` is one of the language's. A `word` is a constant, a function, or unknown. */
  kind: 'number' | 'fraction' | 'superscript' | 'name' | 'word' | 'sign';
  /** In one spelling: `^` for `**`, `sqrt` for `np.sqrt` and `\sqrt`, `1/2` for `½`. */
  text: string;
  /** The id before a function. */
  owner?: string;
  /** For letters that are a product in two ways: those. */
  readings?: string[];
}

export interface NumberNode extends Span {
  kind: 'number';
  value: number;
}

/** A variable or a place, as it is written. */
export interface NameNode extends Span {
  kind: 'name';
  name: string;
}

/** A function or an operator. Besides signs, `name` may be `negative`, `root`, `tuple`, or a coordinate such as `.x`. */
export interface CallNode extends Span {
  kind: 'call';
  name: string;
  args: Node[];
  /** The id before a function's name, as in `other.point(s)`. */
  owner?: string;
}

export type Node = NumberNode | NameNode | CallNode;

/** The fewest and the most values that a function takes. */
export type Arity = readonly [least: number, most: number];

/** What an expression may use besides numbers, constants and the functions of numbers. */
export interface Language {
  isName(word: string): boolean;
  /** Some of its names, for a message. */
  names(): string[];
  /** Further functions. With them come points, as `(a, b)` and `P.x`. */
  functions?: ReadonlyMap<string, { arity: Arity }>;
  /** The ids that may stand before a name or a function, with a dot. */
  owners?: readonly string[];
}
