// The legend goes where the picture is clear; or, if it is nowhere, into a band above the drawing.
import { hasSameEntries } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { inksIn, shownIn } from '../../model/tree.js';
import type { LegendLayout, LegendRoom } from '../../plot/layout.js';
import type { Size } from '../../scene/scene.js';
import { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';
import { computed, computedFor } from '../../signals.js';
import { Legend, legendEntries } from './legend.js';

/** In pixels. */
const PROMPT_HEIGHT = 28;
const CORNER_HEIGHT = 30;
/** The shares of the domain at which what moves is kept clear of the legend. */
const SWEEP = [0.1, 0.3, 0.5, 0.7, 0.9];

interface PlacedLegend {
  legend: Legend;
  /** As shares of the room across and down. */
  place: Point;
}

const BAND_PLACE = [0.5, 0];

const hasSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

/** The pixels that the buttons in the plot's corner take, once all of them show. */
function widthOfCorner({ settings, layers }: Figure): number {
  const hasReset = (settings.remember || layers.has('reset')) && !settings.hide.includes('reset');
  return (hasReset ? 90 : 0) + (settings.zoomable ? 90 : 0) + (layers.has('enlarge') ? 34 : 0);
}

export class LegendPlacement implements LegendLayout {
  constructor(readonly room: LegendRoom) {}

  readonly #entries = computed(
    () => legendEntries(shownIn(this.room.figure), inksIn(this.room.figure)),
    (a, b) => a.length === b.length && a.every((entry, i) => hasSameEntries(entry, b[i])),
  );

  readonly #placed = computed<PlacedLegend | undefined>((earlier) => {
    const entries = this.#entries.value;
    if (!entries.length) return undefined;
    const size = this.room.size.value;
    const dragging = this.room.figure.shared.busy;
    // A band comes or goes only with a new fit, since that shifts the view.
    const held =
      (dragging || this.room.isFrozen) && earlier && hasSameSize(earlier.legend.size, size)
        ? earlier
        : undefined;
    if (held && (dragging || held.legend.band))
      return { legend: new Legend(entries, size, held.legend.band), place: held.place };

    const legend = new Legend(entries, size);
    const clear = legend.isWhole ? legend.clearPlace(this.#obstacles.value, held?.place) : undefined;
    const place = clear ?? held?.place;
    return place ? { legend, place } : { legend: new Legend(entries, size, true), place: BAND_PLACE };
  });

  /** All that is drawn at any `t`, so that playback does not run into the legend. */
  readonly #obstacles = computed((): Sketch[] => {
    const view = this.room.painterOfWhole.view.value;
    const prompt = new Sketch(view);
    // A drawing board asks for its points along its top.
    if (shownIn(this.room.figure).some((item) => isFigure(item) && item.onBoard)) {
      prompt.drawPixels('lines', [[[0, 0], [view.width, PROMPT_HEIGHT]]], { ink: 'text', width: 0, covers: true }); // prettier-ignore
    }
    const corner = widthOfCorner(this.room.figure);
    if (corner) {
      prompt.drawPixels('lines', [[[view.width - corner, 0], [view.width, CORNER_HEIGHT]]], { ink: 'text', width: 0, covers: true }); // prettier-ignore
    }
    const drawn = this.room.painterOfWhole.shown.flatMap(({ sketch, sketchAt }) => {
      const sweep = SWEEP.flatMap((share) => sketchAt?.(share) ?? []);
      return sweep.length ? sweep : sketch.value;
    });
    return [prompt, ...drawn];
  });

  get top(): number {
    return this.#placed.value?.legend.top ?? 0;
  }

  readonly sketchIn = computedFor((view: View) => {
    const placed = this.#placed.value;
    const sketch = placed && new Sketch(view, 'legend');
    if (sketch) placed.legend.paint(sketch, placed.place);
    return sketch;
  });
}
