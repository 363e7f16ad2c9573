// What the feature `constructions` brings: overlays whose points are computed.
import type { Values } from '../attributes/attribute.js';
import type { Problem } from '../attributes/problem.js';
import type { Polygon } from '../geometry/vector.js';
import { Slot } from '../registry.js';
import type { Item } from './item.js';

export interface Derived {
  /** The points, and the settings that go with them. Nothing while they have no value. */
  values?: Values;
  conflict?: Problem;
}

export interface Constructions {
  derive(overlay: Item): Derived;
  /** What the view has to hold, if the points move with `t`. */
  sweepOf(overlay: Item): Polygon | undefined;
  warningsOf(figure: Item): Problem[];
}

export const constructions = new Slot<Constructions>('constructions');
