// What the feature `measures` brings.
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/vector.js';
import { Slot } from '../registry.js';
import type { Shape } from '../shapes/shape.js';
import type { Item } from './item.js';

export interface Measures {
  lengthOf(curve: Curve): number;
  lengthAt(curve: Curve, t: number): number;
  tAtLength(curve: Curve, length: number): number;
  /** So many values of `t`, evenly spaced in length. Nothing for a curve that has none. */
  evenlyByLength(curve: Curve, count: number): number[] | undefined;
  curvatureAt(curve: Curve, t: number): number;
  boundsOf(curve: Curve): Point[];
  extremaOf(curve: Curve): number[];
  inflectionsOf(curve: Curve): number[];
  /** What is no point gives `NaN`. */
  nearest(shape: Shape, point: unknown): number;
  /** Of a figure with itself, another figure or a formula. */
  intersections(figure: Item, other: Item | undefined): [number, number][];
  writePath(curve: Curve): string;
}

export const measures = new Slot<Measures>('measures');
