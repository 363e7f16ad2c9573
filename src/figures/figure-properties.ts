import type { Layer } from '../attributes/layer-names.js';
import type { DotProperties, Given, LineProperties } from '../dom/properties.js';

/** The attributes of every figure, as typed properties. `BaseElement` makes their accessors. */
export interface FigureProperties extends DotProperties, LineProperties {
  /** Whether each row or each column of a matrix is a point. By default, its shape decides. */
  get pointsIn(): 'rows' | 'columns' | null;
  set pointsIn(value: Given<'rows' | 'columns'>);

  /** For an overlay: its points, as places or expressions of the figure that it is in. */
  get at(): string;
  set at(value: Given<readonly (string | readonly number[])[]>);

  /** For an overlay: the curve of the figure that it is in, in another form: `elevate(n)`, `part(a, b)` or `insert(s, times)`. */
  get derive(): string;
  set derive(value: Given<string>);

  /** Layers to add to the defaults. */
  get show(): Layer[];
  set show(value: Given<readonly Layer[]>);

  /** Layers to take from the defaults. */
  get hide(): Layer[];
  set hide(value: Given<readonly Layer[]>);

  /** Sweeps `t` in a loop, and turns on `controls` and `construction`. It waits for a press where the reader prefers reduced motion. */
  get autoplay(): boolean;
  set autoplay(value: Given<boolean>);

  /** Seconds for one sweep. */
  get duration(): number;
  set duration(value: Given<number>);

  /** The reader moves no point. */
  get readonly(): boolean;
  set readonly(value: Given<boolean>);

  /** A click adds a point, or inserts one on the polygon; Delete removes one. For figures in the plane. */
  get drawable(): boolean;
  set drawable(value: Given<boolean>);

  /** The grid step for the reader's moves. */
  get snap(): number | null;
  set snap(value: Given<number>);

  /** `xmin ymin xmax ymax`: the reader's moves stay inside. For figures in the plane. */
  get confine(): number[] | null;
  set confine(value: Given<readonly number[]>);

  /** `xmin ymin xmax ymax`: a region that is wholly visible. By default, the view fits the drawing. */
  get view(): number[] | null;
  set view(value: Given<readonly number[]>);

  /** The reader can zoom by pinch, Ctrl+wheel, buttons and keys, and then pan by dragging. */
  get zoomable(): boolean;
  set zoomable(value: Given<boolean>);

  /** Whether both axes have one scale, or each fills the plot. */
  get aspect(): 'equal' | 'fill';
  set aspect(value: Given<'equal' | 'fill'>);

  /** Which way y runs, in the plane. */
  get yAxis(): 'up' | 'down';
  set yAxis(value: Given<'up' | 'down'>);

  /** The view in space: degrees around the z axis. At 0, x runs to the right. */
  get azimuth(): number;
  set azimuth(value: Given<number>);

  /** The view in space: degrees above the xy plane. */
  get elevation(): number;
  set elevation(value: Given<number>);

  /** The letter in labels. It may be TeX, such as `\mathbf{b}`. */
  get symbol(): string;
  set symbol(value: Given<string>);

  /** 0 or 1: where displayed numbers start, here and in companions. Indices in scripts, events, `locked` and `highlight` start at 0. */
  get firstIndex(): number;
  set firstIndex(value: Given<number>);

  /** The name of the x axis. It turns on `axes`. */
  get xTitle(): string;
  set xTitle(value: Given<string>);

  /** The name of the y axis. It turns on `axes`. */
  get yTitle(): string;
  set yTitle(value: Given<string>);

  /** The colour of the curve and all its pieces: `blue`, `orange`, `green`, `pink`, `purple`, `gold`, `red`, `gray`, `text`, another name of CSS's or `#rrggbb`. */
  get color(): string | null;
  set color(value: Given<string>);

  /** The curve's entry in the plot's legend. */
  get legend(): string;
  set legend(value: Given<string>);

  /** The index of a point, which is marked with the stretch of curve that it moves. Its basis function comes forward. */
  get highlight(): number | null;
  set highlight(value: Given<number>);

  /** Numeric attributes that the reader may change, such as `degree`, `weights` or `weights:1`; with a range of its own, `weights:1(-1,3)`. They also work on a `readonly` figure. */
  get sliders(): string[];
  set sliders(value: Given<readonly string[]>);

  /** Draws it in the plot of the figure that it is in. Without `points` it has that figure's, and shows only `curve`. */
  get overlay(): boolean;
  set overlay(value: Given<boolean>);

  /** With an `id`: the reader's changes outlast a reload. It turns on `reset`. */
  get remember(): boolean;
  set remember(value: Given<boolean>);

  /** Decimals in displayed numbers. */
  get precision(): number;
  set precision(value: Given<number>);

  /** How many samples give `nodes`, both ends included, on a curve that has none of its own. `repeat` takes 11 without it. */
  get samples(): number | null;
  set samples(value: Given<number>);

  /** Layers to draw at every sample. */
  get repeat(): ('point' | 'tangent' | 'normal' | 'osculating' | 'construction')[];
  set repeat(value: Given<readonly ('point' | 'tangent' | 'normal' | 'osculating' | 'construction')[]>);

  /** Whether samples and playback are even in `t` or in arc length. */
  get pace(): 'parameter' | 'length';
  set pace(value: Given<'parameter' | 'length'>);

  /** The distance of the two parallel curves, in the plane. It turns on the layer `offset`. */
  get offset(): number | null;
  set offset(value: Given<number>);
}
