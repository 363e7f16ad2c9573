// What a kind of figure has to say about itself. Everything else is shared.
import { namesWhere } from '../attributes/attribute.js';
import type {
  Attributes,
  SettingsChange,
  SettingsOf,
  ShapeSettings,
  Values,
} from '../attributes/attribute.js';
import type { FigureAttributes, FigureSettings } from '../attributes/figure-attributes.js';
import type { Layer } from '../attributes/layer-names.js';
import type { Problem } from '../attributes/problem.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import * as errors from '../messages/errors.js';
import type { Message } from '../messages/message.js';
import type { Net } from '../notation/grid.js';
import { InputError } from '../notation/input-error.js';
import type { CurveShape, Shape, SurfaceShape } from '../shapes/shape.js';
import type { Item } from './item.js';
import { withSamples } from './sampling.js';

/** An edit that adds a point and keeps the curve's shape. */
interface Refinement<Built, Settings> {
  name: Message;
  isPossible(shape: Built, t: number): boolean;
  /** `index` is that of the new point. */
  at(shape: Built, t: number): { index: number; change: SettingsChange<Settings> };
}

/** A whole number that the reader steps through with two buttons, from 0 to `most`. */
export interface Stepper<Settings> {
  value: number;
  most: number;
  text: Message;
  previous: Message;
  next: Message;
  /** Whether the points of a further step slide into place. */
  animated: boolean;
  /** The layers in which a step can be seen, unless it changes the whole picture. */
  shownBy?: Layer[];
  changeTo(value: number): SettingsChange<Settings>;
}

export interface FigureKind<
  A extends FigureAttributes = FigureAttributes,
  Built extends Shape = CurveShape | SurfaceShape,
> {
  tag: string;
  attributes: A;
  /** The points shown when none are given. */
  sample(settings: ShapeSettings<A>): Polygon;
  /** The layers that are on by default. */
  layers(settings: SettingsOf<A>): Layer[];
  /** The fewest points that make a figure, and the degree that asks for them. One point, if left out. */
  fewestPoints?(settings: ShapeSettings<A>): { count: number; degree?: number };
  /**
   * Checks the settings against each other, and throws an `InputError` that names the one at fault. What still
   * holds of the `earlier` shape need not be worked out again.
   * @param net That in which the text of the points has arranged them.
   */
  build(settings: ShapeSettings<A>, points: Polygon, earlier: Shape, net?: Net): Built;
  title(shape: Built): Message;

  /** What `build` gets from the figure that `for` names, among the settings. */
  fromLeader?(item: Item): Values;
  /** A setting that does not fit the shape, and leaves the rest of the figure as it is. */
  problemOf?(shape: Built, settings: SettingsOf<A>): Problem | undefined;
  /** Settings that have no effect on this shape, or perhaps not the one that was meant. */
  warningsOf?(shape: Built, item: Item): Problem[];
  /** Whether its own settings fix the number of points, so that it cannot be a drawing board. */
  fixesCount?(own: Values): boolean;
  /** Settings that were left to a default which holds only for the sample, or to the text of the points. Whatever gives other points must give these too. */
  implied?(shape: Built, settings: SettingsOf<A>): SettingsChange<SettingsOf<A>>;
  /** The values of the settings that have other defaults, for while they are not given. */
  defaults?(settings: SettingsOf<A>, net?: Net): SettingsChange<SettingsOf<A>>;
  /** Where in the list a new point has to go, if that is not for the reader to choose. */
  placeOfNew?(settings: SettingsOf<A>, points: Polygon, point: Point): number | undefined;
  /** The nearest place to `to` where a point may go. It also binds the figures that share the points. */
  confine?(shape: Built, settings: SettingsOf<A>, index: number, to: Point): Point;
  /** The ways to take a point to `to`, best first, if other points have to follow. */
  moves?(shape: Built, settings: SettingsOf<A>, index: number, to: Point): Polygon[];
  /** What gives one of the shape's arrows another vector. */
  moveArrow?(shape: Built, settings: SettingsOf<A>, arrow: number, to: Point): SettingsChange<SettingsOf<A>>;
  refinement?: Refinement<Built, SettingsOf<A>>;
  stepper?(shape: Built, settings: SettingsOf<A>): Stepper<SettingsOf<A>> | undefined;
  /** A line of text under the plot. */
  readout?(shape: Built, t: number): Message;
}

export const BASE_LAYERS: Layer[] = ['curve', 'polygon', 'points', 'labels'];

export const namesOfShape = memoize((attributes: Attributes) =>
  namesWhere(attributes, ({ affects }) => affects === 'shape'),
);

export const namesImplyingPoints = memoize((attributes: Attributes) =>
  namesWhere(attributes, ({ impliesPoints }) => impliesPoints),
);

/**
 * A figure's shape. With `drawable`, too few points are no error.
 * @throws {InputError}
 */
export function buildShape(kind: FigureKind, settings: FigureSettings, earlier: Shape, net?: Net): Shape {
  const { drawable } = settings;
  const points = settings.points ?? (drawable ? [] : kind.sample(settings));
  const { count, degree } = kind.fewestPoints?.(settings) ?? { count: 1 };
  const missing = Math.max(count, 2) - points.length;
  if (drawable && missing > 0) return { type: 'incomplete', points, missing };
  if (points.length < count)
    throw new InputError(errors.tooFewPoints(points.length, count, degree), 'points');
  const shape = kind.build(settings, points, earlier, net);
  return shape.type === 'curve' ? withSamples(shape, settings) : shape;
}
