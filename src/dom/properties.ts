// The properties that several kinds of element have. `BaseElement` makes an accessor for each attribute that a class
// declares and has none for, so these are only their types and their entries in the reference.

/** What a property takes: its typed value, the attribute's text, or nothing for the default. */
export type Given<T> = T | string | null | undefined;

/** Of an element that can follow a figure. */
export interface LinkProperties {
  /** The id of a figure to follow; of several with that id, the nearest. Two figures share their points, parameters and undo history, both ways; `readonly` and `locked` bind only the figure that has them. */
  get for(): string;
  set for(value: Given<string>);

  /** The same as `for`, under the name that JSX gives it. It may also be written as an attribute. */
  get htmlFor(): string;
  set htmlFor(value: Given<string>);
}

/**
 * What figures and companions share: a frame with a caption and any message, and the theme.
 *
 * @slot caption - A caption under the element. Other content of a figure, but for our own tags, is shown only where the script does not run.
 * @cssproperty [--bezier-curve-color=#2b7de1] - The curve, its first piece, and the controls' accent.
 * @cssproperty [--bezier-curve-width=3px] - The curve's line width.
 * @cssproperty [--bezier-color-1=#d9730d] - The first construction level, and the second piece.
 * @cssproperty [--bezier-color-2=#12966f] - The second level, and the third piece.
 * @cssproperty [--bezier-color-3=#c2559c] - The third level, the fourth piece, the point at `t` and the curvature comb.
 * @cssproperty [--bezier-color-4=#8c6ff0] - The fourth level, the tangent and the bounds.
 * @cssproperty [--bezier-color-5=#a38600] - The fifth level, and the normal.
 * @cssproperty [--bezier-point-color=currentColor] - Control points and joints.
 * @cssproperty [--bezier-polygon-color=currentColor] - The control polygon, which is drawn translucent.
 * @cssproperty [--bezier-font-size=16px] - The size of type, with which lines, dots and controls scale. By default it follows the browser's.
 * @cssproperty [--bezier-label-font='Times New Roman', Times, serif] - The font family of labels.
 */
export interface FrameProperties {
  /** The accessible name. By default the element describes itself. */
  get label(): string;
  set label(value: Given<string>);
}

/** Of what draws a line. */
export interface LineProperties {
  /** Draws its line dashed. */
  get dashed(): boolean;
  set dashed(value: Given<boolean>);

  /** A factor from 0.1 to 10 on the usual width of its line. */
  get thickness(): number;
  set thickness(value: Given<number>);
}

/** Of what draws points. */
export interface DotProperties {
  /** How its points are drawn. */
  get dot(): 'filled' | 'hollow' | 'square' | 'cross' | 'none';
  set dot(value: Given<'filled' | 'hollow' | 'square' | 'cross' | 'none'>);

  /** A factor from 0.1 to 10 on the usual size of its points. */
  get dotSize(): number;
  set dotSize(value: Given<number>);
}
