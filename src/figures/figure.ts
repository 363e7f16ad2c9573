// What a kind of figure has to say about itself. Everything else is shared.
import type { Basis } from '../geometry/bspline.js';
import type { Construction } from '../geometry/construction.js';
import type { Continuity } from '../geometry/continuity.js';
import type { Curve } from '../geometry/curve.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Layer } from '../scene/scene.js';
import type { Sketch } from '../scene/sketch.js';
import type { FigureSettings } from './attributes.js';
import type { Attributes } from './readers.js';
import type { Patch } from './settings.js';

export interface FigureKind<S extends FigureSettings = FigureSettings> {
  tag: string;
  attributes: Attributes;
  /** The points shown when none are given. */
  sample: Polygon;
  /** The layers that are on by default. */
  layers(settings: S): Layer[];
  /** The fewest points that make a figure; one if left out. */
  least?(settings: S): number;
  /**
   * Checks the settings against each other, and throws an `InputError` that names the one at fault. What still
   * holds of the `earlier` model need not be worked out again.
   */
  build(settings: S, points: Polygon, earlier?: Model): Model;
  /** Keeps lists that depend on the points in step, when a point is added at or removed from `index`. */
  resize?(settings: S, index: number, count: number, added: boolean): Patch;
}

/** A figure's mathematics. It does not depend on `t` or on the view. */
export interface Model {
  title: string;
  points: Polygon;
  weights?: number[];
  closed?: boolean;
  /** How many more points a drawing board wants. */
  missing?: number;

  /** Absent on a surface, and on a board with too few points. */
  curve?: Curve;
  /** The knots behind `curve`, and the span of each piece, if it is a B-spline. */
  spline?: Basis & { spans: number[] };
  /** Stands in for `curve` on a surface. */
  patch?: Polygon[];
  basisAt?(t: number): number[];
  /** Whether a point acts on a piece; all do if left out. */
  influences?(index: number, piece: number): boolean;
  constructionAt?(t: number): Construction;
  /** The curve passes through the points, so its hull and construction are those of its Bézier pieces. */
  interpolates?: boolean;
  /** The pieces that a script sees, if they are not the curve's. */
  segmentsAt?(t: number): Polygon[];
  nodesAt?(t: number): Polygon;
  joints?: Continuity[];

  /** Replaces the shared painters of some layers. */
  painters?: Painters;
  /** Those of them that depend on `t`. */
  moving?: Layer[];
  /** The subscript of a point, if it is not its index. */
  subscript?(index: number): string;
  /** The points that a label should stay away from, if they are not the one before and the one after. */
  neighbours?(index: number): number[];

  /** Settings that were left to a default which holds only for the sample. Whatever gives other points must give these too. */
  implied?: Patch;
  /** Arrows that stand on a point, and whose tips the reader can drag. */
  vectors?: { index: number; vector: Point; patch(vector: Point): Patch }[];
  /** The ways to take a point to `to`, best first, if other points have to follow. */
  moves?(index: number, to: Point): Polygon[];
  /** An edit that adds a point at `index` and keeps the curve's shape. It gives nothing where that is impossible. */
  refinement?: { name: string; possible(t: number): boolean; at(t: number): { index: number; patch: Patch } };
  /** The sliders among the controls, if they are not just `t`. Playback sweeps the first. */
  sliders?: Record<string, number>;
  stepper?: { setting: string; noun: string; value: number; most: number; showsMost?: boolean };
  readout?(t: number): string;
}

/** One moment of a figure, as its painters see it. */
export interface Subject {
  model: Model;
  settings: FigureSettings;
  layers: Set<Layer>;
  t: number;
  /** How far the newest construction level has slid along its legs, from 0 to 1. */
  growth: number;
}

export type Painter = (sketch: Sketch, subject: Subject) => void;
export type Painters = Partial<Record<Layer, Painter>>;

export const BASE_LAYERS: Layer[] = ['curve', 'polygon', 'points', 'labels'];
