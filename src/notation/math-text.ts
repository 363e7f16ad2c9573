// What the feature `math` brings: labels with TeX between dollar signs.
import { Slot } from '../registry.js';

/** As in Pandoc: no space inside either dollar sign, and no digit after the second. So `$5 and $10` is text. */
export const MATH = /\$(?=[^\s$])((?:\\.|[^\\$])*?)(?<=\S)\$(?!\d)/g;

/** Signs in one face. It starts `x` pixels into its line, and `y` below the baseline. */
export interface Run {
  text: string;
  x: number;
  y: number;
  size: number;
  isItalic?: boolean;
  isBold?: boolean;
}

/** In pixels. */
export interface MathLine {
  runs: Run[];
  width: number;
  ascent: number;
  descent: number;
  /** For TeX's text mode. It holds only commands that we know. */
  tex: string;
}

export interface MathText {
  /** It breaks only between words. */
  linesWithin(maxWidth: number): MathLine[];
}

export interface Mathematics {
  /** With its plain words, for a screen reader. Nothing for a label without mathematics, or with an unknown command. */
  read(label: string): { text: string; math: MathText } | undefined;
  /** Few fonts have the arrow of `\vec` as an accent, so a symbol with one is set as mathematics. */
  withArrow<Name extends { text: string; sub?: string; sup?: string }>(symbol: Name): Name;
  /** Why a label is not set as its author may expect. */
  doubtOf(label: string): string | undefined;
}

export const mathematics = new Slot<Mathematics>('math');

/** As attributes of SVG. */
export const attributesOfRun = ({
  x,
  y,
  size,
  isItalic,
  isBold,
}: Run): Record<string, string | number | undefined> => ({
  x: +x.toFixed(2),
  y: +y.toFixed(2),
  'font-size': +size.toFixed(2),
  'font-style': isItalic ? 'italic' : 'normal',
  'font-weight': isBold ? 'bold' : undefined,
});
