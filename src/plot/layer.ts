import type { FigureSettings } from '../attributes/figure-attributes.js';
import type { Curve } from '../geometry/curve.js';
import type { Figure } from '../model/figure.js';
import type { Occlusion } from '../scene/occlusion.js';
import type { Sketch } from '../scene/sketch.js';
import type { Extent } from '../scene/view.js';
import type { Naming } from '../shapes/names.js';
import type { Shape } from '../shapes/shape.js';

/** Where an item is in time. A sketch depends only on what its painter reads of this. */
export interface Moment {
  /** Whether it is one of the samples of `repeat`. */
  readonly isRepeated?: boolean;
  readonly t: number;
  readonly u: number;
  readonly v: number;
  /** How far the newest construction level has slid along its legs, from 0 to 1. */
  readonly levelProgress: number;
}

/**
 * One figure, as a layer sees it. `Settings` names those that the layer reads. The layer is painted again when
 * something that it has read changes, so it reads `t` only in the branches that use it.
 */
export interface PaintContext<Settings = unknown> extends Moment {
  readonly figure: Figure;
  readonly shape: Shape;
  readonly settings: Naming & Pick<FigureSettings, 'precision' | 'dot' | 'dotSize' | 'thickness'> & Settings;
  /** Whether the curve has one colour of its own, which its pieces then share. */
  readonly hasColor: boolean;
  /** The layers that are on. */
  readonly layers: ReadonlySet<string>;
  /** What the plot's meshes hide; nothing if it shows none in space. */
  readonly occlusion: Occlusion | undefined;
  /** The other curves that the plot shows. */
  others(): Curve[];
}

export interface LayerDefinition<Name extends string = string, Settings = unknown> {
  /** Its keyword in `show` and `hide`, and its CSS part. */
  name: Name;
  /** A higher one is drawn on top. */
  order: number;
  /** Whether it depends on `t`, `u` or `v`, so that the legend has to keep clear of its whole sweep. */
  moves?: (shape: Shape) => boolean;
  /** What the view has to hold besides the points. It must not depend on a parameter, or playback would shift the view. */
  extent?: (shape: Shape, settings: Settings) => Extent;
  /** Slow work whose results `paint` finds, so that the page can take breaks on the way. */
  groundwork?: ((shape: Shape) => unknown)[];
  paint: (sketch: Sketch, context: PaintContext<Settings>) => void;
}

export const defineLayer = <Name extends string, Settings = unknown>(
  definition: LayerDefinition<Name, Settings>,
): LayerDefinition<Name, Settings> => definition;

export const always = (): boolean => true;
