// A drawing as plain data, in pixels with y down. The live figure and every export are written from it.
import type { Point, Polygon } from '../geometry/vector.js';
import type { MathLine } from '../notation/math-text.js';

/** Each colour has a contrast of 3:1 or more both on white and on near-black. */
export const PALETTE = {
  curve: '#2b7de1',
  color1: '#d9730d',
  color2: '#12966f',
  color3: '#c2559c',
  color4: '#8c6ff0',
  color5: '#a38600',
};

/** `point`, `polygon` and `text` take the page's text colour unless a theme says otherwise. */
type ThemedInk = keyof typeof PALETTE | 'point' | 'polygon' | 'text';
/** A colour as `#rrggbb` is one that no theme changes. */
export type Ink = ThemedInk | `#${string}`;
const PRINT_COLORS: Record<ThemedInk, string> = {
  ...PALETTE,
  point: '#000000',
  polygon: '#000000',
  text: '#000000',
};

export const isThemed = (ink: Ink): ink is ThemedInk => ink[0] !== '#';
export const printColorOf = (ink: Ink): string => (isThemed(ink) ? PRINT_COLORS[ink] : ink);

export const CYCLE = Object.keys(PALETTE) as Ink[];
/** How many of those colours a curve's pieces take in turn, and how many the levels of a construction. */
export const PIECE_COLORS = 4;
export const LEVEL_COLORS = CYCLE.length - 1;

/** The colour of the `index`th piece or basis function. */
export const inkInTurn = (index: number): Ink => CYCLE[index % CYCLE.length];
/** The colour of a construction level. The curve's own is left to the curve. */
export const levelInk = (level: number): Ink => (level ? CYCLE[1 + ((level - 1) % LEVEL_COLORS)] : 'point');

/** Both a dark and a light net can be seen on all that lie between. */
export const TINTS = { darkest: -50, lightest: 64 };

/** Whether a path holds faces of a surface. */
export const isShaded = ({ form, tint }: Path): boolean => form === 'areas' && tint !== undefined;

export const DOT_STYLES = ['filled', 'hollow', 'square', 'cross', 'none'] as const;
export type DotStyle = (typeof DOT_STYLES)[number];

export interface Pen {
  ink: Ink;
  /** Of a line or an area's outline; the diameter of a dot. */
  width: number;
  /** Of the line or outline. */
  opacity?: number;
  dashed?: boolean;
  /** The opacity of an area's inside, or of dots. */
  fill?: number;
  /** How much white an area's inside or a line is mixed with, in whole per cent; below 0, how much black. */
  tint?: number;
  /** Faint enough for a label to lie on it. */
  faint?: boolean;
  /** Whether labels keep out of the whole box around it. */
  covers?: boolean;
  /** The curve itself, whose width is the theme's to set. */
  main?: boolean;
}

export interface Path extends Pen {
  /** The CSS part that it is drawn in. */
  layer?: string;
  /** What a page's styles make of it, as SVG attributes. */
  theme?: Record<string, string>;
  /** What each run is: a polyline, a filled polygon, a Bézier curve of degree 3 or less, or a set of dots. */
  form: 'lines' | 'areas' | 'beziers' | 'dots';
  runs: Polygon[];
}

/** An italic symbol with upright scripts; or, if `plain`, a small upright number; or `upright` words. */
export interface Text {
  text: string;
  sub?: string;
  sup?: string;
  plain?: boolean;
  upright?: boolean;
  ink: Ink;
  opacity?: number;
  layer: string;
}

/** `at` is on the baseline: where a symbol ends and its scripts start, or in the middle of other text. */
export interface Label extends Text, Pick<Path, 'theme'> {
  at: Point;
  /** What is drawn in place of the text. It starts at `at`. */
  line?: MathLine;
  /** For a number or words that start or end at `at` instead. */
  align?: 'start' | 'end';
}

export interface Size {
  width: number;
  height: number;
}

/** The size of a figure that nothing constrains. */
export const NATURAL_SIZE: Size = { width: 640, height: 365 };

export interface Scene extends Size {
  paths: Path[];
  labels: Label[];
}

/** Type sizes, and how far scripts sit from the baseline, in pixels. */
export const TYPE = { symbol: 17, script: 12, plain: 12, words: 15, subDrop: 4.5, supRise: 7 };
export const FONT = "'Times New Roman', Times, 'Liberation Serif', serif";
