import type { LookSettings } from '../attributes/figure-attributes.js';
import type { Box } from '../geometry/box.js';
import type { Curve } from '../geometry/curve.js';
import type { Polygon } from '../geometry/vector.js';
import type { Phrase } from '../messages/message.js';
import type { Ink } from '../scene/scene.js';
import type { Sketch } from '../scene/sketch.js';
import type { Figure } from './figure.js';
import { Item } from './item.js';

/** The shape of a mark or a formula, as polylines in the figure's coordinates. */
export interface Outline {
  lines: Polygon[];
  /** Whether they are only places to pass through. */
  areDots?: boolean;
}

/** A child that paints itself into its figure's plot, such as a mark or a formula. */
export abstract class Graphic<Typed = unknown> extends Item<Typed & LookSettings> {
  /** The CSS part that it is drawn in. */
  abstract readonly part: string;
  /** Among the layers: a higher one is drawn on top. */
  abstract readonly order: number;
  abstract readonly description: Phrase;

  /** Whether it stays in view after an edit, as the figure's own points do. */
  readonly isPoint: boolean = false;

  override get parent(): Figure | undefined {
    return super.parent as Figure | undefined;
  }

  override get top(): Figure {
    return super.top as Figure;
  }

  /** Whether the legend shows a dot for it, and not a line. */
  get isDots(): boolean {
    return false;
  }

  /** Whether it depends on `t`, `u` or `v`. */
  get moves(): boolean {
    return false;
  }

  /** Whether its settings give it nothing to draw. */
  abstract get isBlank(): boolean;
  /** What the view has to hold. It does not depend on `t`. */
  abstract extent(): Polygon;
  /** With `share`, as it is at that share of the domain, and not at the present `t`. */
  abstract paint(sketch: Sketch, ink: Ink, share?: number): void;
  /** In about so many points. A graph that runs across the view is taken over the range `x`. */
  abstract outline(x: number[], samples: number): Outline;
  /** Its parts that come near a box in the plane, for another curve to cross. */
  readonly curvesNear?: (box: Box) => Curve[];
}

/** What a plot can show. */
export type PlotItem = Figure | Graphic;
