import type { Point } from '../geometry/vector.js';
import type { Ink } from '../scene/scene.js';
import type { Figure } from './figure.js';

/** A place that follows a figure. `anchors.ts` finds one by its name. */
export interface Anchor {
  /** The figure that it is on. */
  item: Figure;
  /** Whether it moves with `t`. */
  moves: boolean;
  /** What it is drawn in, where it is a part of the figure. */
  readonly ink: Ink;
  /** Which of the figure's points it is. */
  index?: number;
  /**
   * Nothing while the figure has no such point: on a drawing board, or in a construction at another `t`.
   * @param share That of the domain at which it is wanted, in place of the present parameters.
   */
  placeAt(share?: number): Point | undefined;
  /** Why it may never get a place, on a drawing board. */
  doubt?: string;
  /** The points that a label there keeps away from. */
  neighbours?: (Point | undefined)[];
}
