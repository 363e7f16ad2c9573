import type { Curve } from '../../geometry/curve.js';
import type { Sketch } from '../../scene/sketch.js';
import type { Extent, View } from '../../scene/view.js';
import type { Naming } from '../../shapes/names.js';
import type { Shape } from '../../shapes/shape.js';
import type { Step } from './groundwork.js';

/** One item at one moment, as a layer sees it. `Settings` names those that the layer reads. */
export interface PaintContext<Settings = unknown> {
  shape: Shape;
  settings: Naming & { precision: number } & Settings;
  /** Whether the curve has one colour of its own, which its pieces then share. */
  hasColor: boolean;
  /** The layers that are on. */
  layers: ReadonlySet<string>;
  /** The other curves that the plot shows. */
  others(view: View): Curve[];
  t: number;
  u: number;
  v: number;
  /** How far the newest construction level has slid along its legs, from 0 to 1. */
  levelProgress: number;
}

export interface LayerDefinition<Name extends string = string, Settings = unknown> {
  /** Its keyword in `show` and `hide`, and its CSS part. */
  name: Name;
  /** A higher one is drawn on top. */
  order: number;
  /** Whether it depends on `t`, `u` or `v`. If not, it is painted once for a whole sweep. */
  moves?: (shape: Shape) => boolean;
  /** What the view has to hold besides the points. It must not depend on a parameter, or playback would shift the view. */
  extent?: (shape: Shape, settings: Settings) => Extent;
  /** Slow work whose results `paint` finds, so that the page can take breaks on the way. */
  groundwork?: Step[];
  paint: (sketch: Sketch, context: PaintContext<Settings>) => void;
}

export const defineLayer = <Name extends string, Settings = unknown>(
  definition: LayerDefinition<Name, Settings>,
): LayerDefinition<Name, Settings> => definition;

export const always = (): boolean => true;
