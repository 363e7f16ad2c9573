import { coverOf, originOf, ticksOf, withCoordinate } from './axes.js';
import type { Sketch } from './sketch.js';

/** The lines are those of the `snap` grid, if they are far enough apart to see. */
export function drawGrid(sketch: Sketch, snap = 0): void {
  const { view } = sketch;
  const upright = view.toward ? view.upright : 2;
  const box = coverOf(view, 0);
  const floor = box.map((corner) => withCoordinate(corner, upright, originOf(view)[upright]));
  const lines = [0, 3 - upright].flatMap((k) =>
    ticksOf(view, box, k, snap * view.scales[Math.min(k, 1)] > 12 ? snap : undefined).map((tick) =>
      floor.map((corner) => withCoordinate(corner, k, tick)),
    ),
  );
  sketch.draw('lines', lines, { ink: 'text', width: 1, opacity: 0.12, faint: true });
}
