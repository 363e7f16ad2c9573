import { copy } from '../../attributes/copy.js';
import { same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import type { PointEdit } from '../edits.js';
import type { Figure } from '../figure.js';

/** Notes the points and `t` before a write, and afterwards fires the events for what has changed. */
export class ChangeReporter {
  readonly #points: Map<Figure, Polygon>;
  readonly #t: number;

  /** @param source The figure that the write is made through. */
  constructor(
    readonly source: Figure,
    figures: Figure[],
  ) {
    this.#points = new Map(figures.map((figure) => [figure, figure.points]));
    this.#t = source.t;
  }

  get pointsBefore(): Polygon {
    return this.#points.get(this.source)!;
  }

  /** Each figure whose points have changed fires. An overlay leaves that to the parent whose points it has, or computes its own from. */
  firePointChanges({ reason = 'move', index, removed }: PointEdit = {}): void {
    // A listener may change the points again, before the next figure has fired.
    const changes = [...this.#points]
      .filter(
        ([figure, before]) => !figure.usesParentPoints && !figure.isDerived && !same(before, figure.points),
      )
      .map(([figure]) => ({ figure, points: figure.points }));
    for (const { figure, points } of changes) {
      const point = index === undefined ? null : (removed ?? points[index]);
      const detail = { reason, index: index ?? null, point: copy(point), points: copy(points) };
      figure.fire({ type: 'point-change', detail });
    }
  }

  fireTChanges(figures: Figure[], movedT: boolean): void {
    if (!movedT && this.#t === this.source.t) return;
    for (const figure of figures) figure.fire({ type: 't-change', detail: { t: figure.t } });
  }
}
