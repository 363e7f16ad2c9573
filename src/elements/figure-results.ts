import { coefficientsOf, constructionOf, copy, nodesOf, segmentsOf } from '../figures/results.js';
import { derivativeAt, pointAt } from '../geometry/curve.js';
import { clamp } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { FigureProperties } from './figure-properties.js';

/** The numbers behind a figure. Where there is no curve, as on an empty board or a surface, a curve's are empty lists. */
export abstract class FigureResults extends FigureProperties {
  /** The first and the last value of `t`. */
  get domain(): [number, number] {
    return this.state.domain;
  }

  /** The point at `t`, which is clamped to the domain. */
  pointAt(t: number = this.t): Point {
    const { curve } = this.state.model;
    return curve ? copy(pointAt(curve, t)) : [];
  }

  /** A derivative with respect to `t`. At a joint, it is that of the later piece. */
  derivativeAt(t: number = this.t, order: number = 1): Point {
    const { curve } = this.state.model;
    return curve ? copy(derivativeAt(curve, t, Math.max(Math.trunc(order), 0))) : [];
  }

  /** Each point's weight in `pointAt(t)`. */
  basisAt(t: number = this.t): number[] {
    return copy(this.state.model.basisAt?.(clamp(t, ...this.domain)) ?? []);
  }

  /** The Bézier control points of each piece. Spans of zero length are left out. */
  get segments(): Point[][] {
    return segmentsOf(this.state);
  }

  /** Each piece as a polynomial in its own 0 to 1, highest power first; `null` for a rational curve. */
  get coefficients(): Point[][] | null {
    return coefficientsOf(this.state);
  }

  /** The de Casteljau or de Boor levels at `t`, from the control points to the single point. */
  get construction(): Point[][] {
    return constructionOf(this.state);
  }

  /** The polyline that `samples` or subdivision gives; empty on other figures. */
  get nodes(): Point[] {
    return nodesOf(this.state);
  }
}
