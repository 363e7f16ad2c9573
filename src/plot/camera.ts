// From where a plot is seen, and the view that results in a frame.
import { hasSameEntries, same } from '../geometry/vector.js';
import type { Figure } from '../model/figure.js';
import type { Camera, View } from '../scene/view.js';
import { computed, computedFor } from '../signals.js';
import type { Computed } from '../signals.js';

export const cameraOf = computedFor(
  ({ settings: { view, aspect, yAxis, azimuth, elevation, up } }: Figure): Camera => {
    return { view, aspect, yAxis, azimuth, elevation, up: up as Camera['up'] };
  },
  hasSameEntries,
);

/**
 * Fits an extent into a frame. The view is the same object for as long as it puts every point on the same pixel, so
 * nothing is painted again for a change of the extent alone, except what reads the `box`.
 */
export function steadyView(fit: () => View): Computed<View> {
  const fitted = computed(fit);
  const box = computed(() => fitted.value.box, same);
  return computed<View>(
    () => {
      const view = fitted.value;
      return {
        ...view,
        get box() {
          return box.value;
        },
        toWorld: (pixel, like) => view.toWorld(pixel, like ?? (view.toward && box.value[0])),
      };
    },
    (a, b) => same(a.key, b.key),
  );
}
