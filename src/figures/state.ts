import { domainOf } from '../geometry/curve.js';
import { clamp, last, norm, same } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { boxOf } from '../geometry/box.js';
import { formatterFor, tuple } from '../notation/format.js';
import { InputError } from '../notation/input-error.js';
import type { Layer, Scene, Size } from '../scene/scene.js';
import type { Sketch } from '../scene/sketch.js';
import { fitView } from '../scene/view.js';
import type { Extent, View } from '../scene/view.js';
import * as say from '../strings.js';
import type { FigureSettings } from './attributes.js';
import { compose, extentOf } from './compose.js';
import type { FigureKind, Model, Subject } from './figure.js';
import { Settings, toProblem } from './settings.js';
import type { Patch, Problem } from './settings.js';

/** Settings that change how a figure is looked at, and never its model. */
export const VIEWING = ['t', 'azimuth', 'elevation'];

const NOTHING: Model = { title: say.BOARD_TITLE, points: [] };

/** One figure, from its attributes to its scene. Each stage is worked out when asked for, and kept while it holds. */
export class FigureState<S extends FigureSettings = FigureSettings> {
  /** Whether the reader or playback has moved `t`, which brings the point at `t` into view. */
  swept = false;
  /** The extent that the view stays fitted to, whatever the points do. */
  held?: Extent;
  readonly #settings: Settings<S>;
  #model = NOTHING;
  #stale = true;
  #followsBoard = false;
  #conflict?: Problem;
  /** How far the points reach from the origin. */
  #size?: number;
  #frame?: { key: unknown[]; view: View };
  readonly #painted = new Map<Layer, Sketch>();

  constructor(readonly kind: FigureKind<S>) {
    this.#settings = new Settings(kind.attributes);
  }

  /** Sets one setting from text or a typed value, and returns whether that changed anything. */
  set(name: string, value: unknown): boolean {
    const changed = this.#settings.set(name, value);
    if (changed && !VIEWING.includes(name)) this.#stale = true;
    return changed;
  }

  /** Makes too few points no error, as on a drawing board: for a figure that shares the points of one. */
  set followsBoard(follows: boolean) {
    this.#stale ||= follows !== this.#followsBoard;
    this.#followsBoard = follows;
  }

  get settings(): S & Patch {
    return this.#settings.values as S & Patch;
  }

  /** The points that are set. They differ from the model's while another setting does not fit them. */
  get points(): Polygon {
    return this.settings.points ?? this.model.points;
  }

  /** The model of the last settings that worked together. */
  get model(): Model {
    if (this.#stale) {
      this.#stale = false;
      try {
        this.#model = this.#build();
        this.#conflict = this.#size = undefined;
      } catch (error) {
        this.#conflict = toProblem(error);
      }
    }
    return this.#model;
  }

  /** Why the settings do not work together, if they do not. */
  get conflict(): Problem | undefined {
    return this.model && this.#conflict;
  }

  /** An unreadable attribute hides any conflict, which may be only its consequence. */
  get problems(): Problem[] {
    const { problems } = this.#settings;
    return problems.length || !this.conflict ? problems : [this.conflict];
  }

  get domain(): [number, number] {
    const { curve } = this.model;
    return curve ? domainOf(curve) : [0, 1];
  }

  get t(): number {
    const [start, end] = this.domain;
    return clamp(this.settings.t ?? (start + end) / 2, start, end);
  }

  /** The setting that playback sweeps, and its value. */
  get swing(): [name: string, value: number] {
    return Object.entries(this.model.sliders ?? { t: this.t })[0];
  }

  get layers(): Set<Layer> {
    const { settings } = this;
    const layers = new Set([...this.kind.layers(settings), ...settings.show]);
    if (settings.autoplay) layers.add('controls').add('construction');
    if (settings.autoplay || this.swept) layers.add('point');
    if (this.model.points[0]?.length > 2) layers.add('axes');
    for (const layer of settings.hide) layers.delete(layer);
    return layers;
  }

  /** How the reader sees coordinates, to so many decimals. */
  formatter(precision = this.settings.precision): (x: number) => string {
    const { points } = this.model;
    return formatterFor((this.#size ??= points[0] && Math.max(...boxOf(points).map(norm))) || 1, precision);
  }

  position(point: Point, precision?: number): string {
    return tuple(point.map(this.formatter(precision)));
  }

  /** The accessible name. */
  get description(): string {
    const { title, points, joints } = this.model;
    const ends = points[0] ? [points[0], last(points)].map((point) => this.position(point)) : [];
    const figure = say.describeFigure(title, points.length, ends[0], ends[1]);
    return (
      this.settings.label ||
      (joints?.length && joints.length < 20 ? `${figure}. ${say.describeJoints(joints)}` : figure)
    );
  }

  /** Keeps the view where it is, until `held` is cleared. */
  hold(): void {
    this.held ??= extentOf(this.#subject());
  }

  /** The scene at a size, and the view that maps it to the figure's coordinates. */
  draw(size: Size, growth = 1): { scene: Scene; view: View } {
    const subject = this.#subject(growth);
    const { model, settings, layers } = subject;
    const { held } = this;
    const key = [model, held, size.width, size.height, settings.azimuth, settings.elevation, layers.size];
    if (!this.#frame || !same(key, this.#frame.key)) {
      const extent = held?.points[0].length === (model.points[0]?.length ?? 2) ? held : extentOf(subject);
      this.#frame = { key, view: fitView(extent, settings, size) };
    }
    const { view } = this.#frame;
    return { scene: compose(subject, view, this.#painted), view };
  }

  #subject(growth = 1): Subject {
    const { model, settings, layers, t } = this;
    return { model, settings, layers, t, growth };
  }

  #build(): Model {
    const { kind } = this;
    const settings: S & Patch = { ...this.settings, drawable: this.#followsBoard || this.settings.drawable };
    // The sample would pass for the author's own points if it stood in for unreadable ones.
    if (!settings.points && this.#settings.isBad('points')) return this.#model;
    const points = settings.points ?? (settings.drawable ? [] : kind.sample);
    const least = kind.least?.(settings) ?? 1;
    const wanted = Math.max(least, 2);
    if (settings.drawable && points.length < wanted)
      return { ...NOTHING, points, missing: wanted - points.length };
    if (points.length < least)
      throw new InputError(say.tooFewPoints(points.length, least, settings.degree), 'points');
    return kind.build(settings, points, this.#model);
  }
}
