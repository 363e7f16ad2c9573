// One plot during a glide.
import { hasSameEntries, same } from '../../../geometry/vector.js';
import type { Figure } from '../../../model/figure.js';
import { wholeTreeOf } from '../../../model/item.js';
import { originalOf } from '../../../model/stages/variant.js';
import { cameraOf } from '../../../plot/camera.js';
import { Painter } from '../../../plot/painter.js';
import type { Plot } from '../../../plot/plot.js';
import type { LabelRequest } from '../../../scene/label-spots.js';
import type { Label, Path, Scene } from '../../../scene/scene.js';
import type { Sketch } from '../../../scene/sketch.js';
import type { View } from '../../../scene/view.js';
import { computed } from '../../../signals.js';
import type { Computed } from '../../../signals.js';
import { blend, fadedLabel, fadedPath, opacityOf } from './blend.js';
import type { Weighted } from './blend.js';
import type { Glide, Keyframe, Still } from './glide.js';
import { stillSeats, TravellingLabels } from './labels.js';
import type { Seats } from './labels.js';
import { viewBetween } from './view.js';

/** A plot as it is on the screen when a glide begins. */
export interface Shown {
  view: View;
  yAxis: string;
  seats: Seats;
  /** That of the last still; and of each still in a glide that is cut short. */
  legendOf(still: Still): Sketch | undefined;
}

/** What one item draws in one layer, in each keyframe that has it. Without a keyframe, it is the same in all. */
type Track = { keyframe?: Keyframe; sketch: Computed<Sketch> }[];

const isSameRequest = (a: LabelRequest, b: LabelRequest): boolean =>
  (['text', 'sub', 'sup', 'ink', 'anchor'] as const).every((key) => same(a[key], b[key])) &&
  a.note?.text === b.note?.text;
const isSameLabel = (a: Label, b: Label): boolean => a.text === b.text && a.ink === b.ink && same(a.at, b.at);

const areAlike = <T>(a: T[], b: T[], isSame: (a: T, b: T) => boolean): boolean =>
  a.length === b.length && a.every((one, i) => isSame(one, b[i]));

const looksLike = (a: Sketch, b: Sketch): boolean =>
  areAlike<Path>(a.paths, b.paths, hasSameEntries) &&
  areAlike(a.requests, b.requests, isSameRequest) &&
  areAlike(a.labels, b.labels, isSameLabel);

export class GlidingPlot {
  readonly view: Computed<View>;
  readonly #labels: TravellingLabels;
  readonly #legends = new Map<Still, Sketch | undefined>();
  readonly #tracks: Track[];
  readonly #figure: Figure;
  readonly #yAxis: string;

  constructor(
    readonly glide: Glide,
    plot: Plot,
    shown: Shown,
  ) {
    const { figure, view: end } = plot;
    [this.#figure, this.#yAxis] = [figure, figure.settings.yAxis];
    // A view does not turn inside out, nor from the plane into space. There, one picture gives way to the other.
    const canGlide =
      shown.yAxis === this.#yAxis && !shown.view.toward === !end.toward && shown.view.upright === end.upright;
    this.view = computed(() =>
      canGlide ? viewBetween(shown.view, end, glide.share, cameraOf(this.twin)) : end,
    );
    for (const { still } of glide.keyframes)
      this.#legends.set(
        still,
        still === glide.last.still ? plot.layout.legend?.sketchIn(end) : shown.legendOf(still),
      );
    this.#tracks = this.#tracksIn(canGlide ? this.view : { value: shown.view });
    let seats: Seats = new Map();
    plot.draw({}, (...picture) => ((seats = stillSeats(...picture)), []));
    this.#labels = new TravellingLabels(shown.seats, seats);
  }

  /** The figure of the new stage, with the numbers of the moment. */
  get twin(): Figure {
    return this.glide.last.variant.twinOf(this.#figure);
  }

  /** For a glide that cuts this one short. */
  get shown(): Shown {
    const [legends, seats] = [this.#legends, this.#labels.seatsAt(this.glide.share)];
    return { view: this.view.value, yAxis: this.#yAxis, seats, legendOf: (still) => legends.get(still) };
  }

  scene(): Scene {
    const { width, height } = this.view.value;
    const paths = this.#blended(({ paths }) => paths, hasSameEntries).flatMap(({ item, weight }) =>
      opacityOf(weight) ? fadedPath(item, opacityOf(weight)) : [],
    );
    const requests = this.#blended(({ requests }) => requests, isSameRequest);
    const placed = this.#blended(({ labels }) => labels, isSameLabel).flatMap(({ item, weight }) =>
      opacityOf(weight) ? fadedLabel(item, opacityOf(weight)) : [],
    );
    const labels = this.#labels.place(requests, this.glide.share, paths, { width, height });
    return { width, height, paths, labels: [...labels, ...placed] };
  }

  #blended<T>(listOf: (sketch: Sketch) => T[], isSame: (a: T, b: T) => boolean): Weighted<T>[] {
    return this.#tracks.flatMap((track) =>
      blend(
        track.map(({ keyframe, sketch }) => ({
          item: listOf(sketch.value),
          weight: keyframe ? this.glide.weightOf(keyframe) : 1,
        })),
        isSame,
      ),
    );
  }

  /** Bottom first. What all keyframes draw alike at the start is painted only for the last, which is right at both ends. */
  #tracksIn(earlierView: Computed<View>): Track[] {
    const { keyframes, last } = this.glide;
    const places = new Map(wholeTreeOf(this.#figure).map((item, i) => [item, i]));
    const tracks = new Map<string, { order: number; place: number; track: Track }>();
    const add = (name: string, order: number, place: number, entry: Track[number]) => {
      const key = `${name} ${order} ${place}`;
      if (!tracks.has(key)) tracks.set(key, { order, place, track: [] });
      tracks.get(key)!.track.push(entry);
    };
    for (const keyframe of keyframes) {
      const painter = new Painter(
        keyframe.variant.twinOf(this.#figure),
        keyframe === last ? this.view : earlierView,
      );
      for (const { item, layer, order, sketch } of painter.shown)
        add(layer, order, places.get(originalOf(item))!, { keyframe, sketch });
      const legend = this.#legends.get(keyframe.still);
      if (legend) add('legend', Number.MAX_SAFE_INTEGER, 0, { keyframe, sketch: { value: legend } });
    }
    return [...tracks.values()]
      .sort((a, b) => a.order - b.order || a.place - b.place)
      .map(({ track }) => {
        const { sketch } = track.at(-1)!;
        const isSteady =
          track.length === keyframes.length &&
          track.every((one) => one.sketch === sketch || looksLike(one.sketch.value, sketch.value));
        return isSteady ? [{ sketch }] : track;
      });
  }
}
