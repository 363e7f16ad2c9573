import type { Point } from '../geometry/vector.js';
import type { Ink } from '../scene/scene.js';
import type { Sources, When } from './expressions/when.js';
import type { Figure } from './figure.js';

/** A place that follows a figure. `anchors.ts` finds one by its name, and `expressions/places.ts` reads any. */
export interface Anchor extends Sources {
  /** The figure that it is on. */
  item: Figure;
  /** What it is drawn in, where it is a part of the figure. */
  readonly ink: Ink;
  /** Which of the figure's points it is. */
  index?: number;
  /** Whether an expression computes it, so that it may be far from the figure. */
  isComputed?: boolean;
  /** Whether it is coordinates, which depend on nothing. */
  isFixed?: boolean;
  /** Nothing while the figure has no such point: on a drawing board, or in a construction at another `t`. */
  placeAt(when?: When): Point | undefined;
  /** Why it may never get a place. */
  readonly doubt?: string;
  /** The points that a label there keeps away from. */
  readonly neighbours?: (Point | undefined)[];
}
