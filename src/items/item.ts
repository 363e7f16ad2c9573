import { domainOf } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { clamp, mix, same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import type { Layer } from '../layers/index.js';
import * as errors from '../messages/errors.js';
import type { Phrase } from '../messages/message.js';
import type { Net } from '../notation/grid.js';
import { InputError } from '../notation/input-error.js';
import type { Ink } from '../scene/scene.js';
import type { Sketch } from '../scene/sketch.js';
import type { View } from '../scene/view.js';
import { isInSpace } from '../shapes/points.js';
import type { Shape } from '../shapes/shape.js';
import { namesAffecting, namesWhere } from './attribute.js';
import type { Effect, Values } from './attribute.js';
import type { FigureSettings } from './attributes.js';
import { overlayKindOf } from './kind.js';
import type { FigureKind } from './kind.js';
import { toProblem } from './problem.js';
import type { Problem } from './problem.js';
import { finished } from './sampling.js';
import { Settings } from './settings.js';

/** What an item reads from the store that it shares with the items linked to it. */
export interface LinkedSet {
  /** Those of the shared attributes. A new object after every change. */
  readonly values: Values;
  /** Whether the reader or playback has moved `t`, which brings the point at `t` into view. */
  readonly tMoved: boolean;
  /** Whether one of the items is a drawing board, so that too few points are no error in any. */
  readonly hasBoard: boolean;
  /** The item that the others follow. All show its sample while no points are given. */
  readonly root: { readonly item: Item };
  readonly items: Item[];
}

export type Parameter = 't' | 'u' | 'v';

/** The shape of a mark or a formula, as polylines in the figure's coordinates. */
export interface Outline {
  lines: Polygon[];
  /** Whether they are only places to pass through. */
  areDots?: boolean;
}

/** A mark or a formula. The reader cannot change one, so it has no place in a store. */
export interface Addition {
  readonly tag: string;
  /** The CSS part that it is drawn in. */
  readonly part: string;
  /** Among the layers: a higher one is drawn on top. */
  readonly order: number;
  /** Whether it gets the next free colour, as a curve does. */
  readonly isCurve: boolean;
  /** Whether the legend shows a dot for it, and not a line. */
  readonly isDots?: boolean;
  own: Settings;
  parent?: Item;
  elementId: string;
  hidden: boolean;
  readonly problems: Problem[];
  readonly description: Phrase;
  /** What the view has to hold. It does not depend on `t`. */
  extent(): Polygon;
  /** Whether the picture depends on more than its settings and the view. */
  readonly followsFigure: boolean;
  paint(sketch: Sketch, ink: Ink): void;
  /** In about so many points. A graph that runs across the view is taken over the range `x`. */
  outline(x: number[], samples: number): Outline;
  /** A formula as it is drawn, for another curve to cross. */
  curvesIn?(view: View): Curve[];
}

export type Child = Item | Addition;

export const isItem = (child: Child): child is Item => 'kind' in child;

/** The settings that an overlay has from its parent along with the points. */
export const BORROWED_NAMES = ['symbol', 'pointLabels', 'firstIndex'];

const holds = (net: Net | undefined, points: Polygon | undefined): boolean =>
  !!net && net.patches * net.rows * net.columns === points?.length;

const NOTHING: Shape = { type: 'incomplete', points: [], missing: 0 };

/** One thing in a plot: its own settings, its problems and its shape. The shape is built when it is asked for. */
export class Item {
  /** Names it where a reference would keep it alive. */
  readonly id = Symbol();
  /** Only the store assigns to it. */
  own: Settings;
  /** The item in whose plot it is an overlay. */
  parent?: Item;
  /** Its overlays, marks and formulas. */
  children: readonly Child[] = [];
  /** As its element has them. Anchors know an item by its `elementId`, and a `hidden` overlay is not drawn. */
  elementId = '';
  hidden = false;
  readonly #kind: FigureKind;
  readonly #linked: () => LinkedSet;
  #merged?: { key: unknown[]; settings: FigureSettings & Values };
  /** What the settings of an item that follows no other were last merged from. They are asked for all the time. */
  #mergedAlone?: { own: Settings; shared: Values };
  #bringerNames?: string[];
  #layers?: { settings: Values; shape: Shape; tMoved: boolean; own: Settings; layers: ReadonlySet<Layer> };
  #built: { key?: unknown[]; shape: Shape; conflict?: Problem } = { shape: NOTHING };
  /** What `#built` was last checked against. The shape is asked for many times between two changes. */
  #checked?: { settings: Values; own: Settings; onBoard: boolean };

  constructor(kind: FigureKind, linked: () => LinkedSet) {
    this.#kind = kind;
    this.own = Settings.of(kind.attributes);
    this.#linked = linked;
  }

  get kind(): FigureKind {
    return this.parent ? overlayKindOf(this.#kind) : this.#kind;
  }

  /** Whether it is an overlay that has its parent's points. */
  get borrowsPoints(): boolean {
    return !!this.parent && !this.own.values.points && !this.own.problems.has('points') && !this.bringsPoints;
  }

  /** Whether another of its settings holds points, as a path does. */
  get bringsPoints(): boolean {
    const { values, problems } = this.own;
    return this.#bringers.some((name) => values[name] || problems.has(name));
  }

  /** What its settings with other defaults are while they are not given. */
  get defaults(): Values {
    return this.kind.defaults?.(this.settings, this.#netOf(this.settings.points)) ?? {};
  }

  /** The item that holds its points. Items with the same one move together. */
  get pointsOwner(): Item {
    if (!this.parent) return this.#linked().root.item;
    return this.borrowsPoints ? this.parent.pointsOwner : this;
  }

  /** The items that have the same points, itself among them. */
  get sharers(): Item[] {
    const { pointsOwner } = this;
    return this.#linked().items.filter((item) => item.pointsOwner === pointsOwner);
  }

  /** Its own settings together with the shared ones. The same object for as long as none changes. */
  get settings(): FigureSettings & Values {
    const { values: shared, root } = this.#linked();
    const isAlone = !this.parent && root.item === this;
    if (isAlone && this.#mergedAlone?.own === this.own && this.#mergedAlone.shared === shared)
      return this.#merged!.settings;
    const settings = this.#merge(shared);
    this.#mergedAlone = isAlone ? { own: this.own, shared } : undefined;
    return settings;
  }

  #merge(shared: Values): FigureSettings & Values {
    const own = this.own.values;
    const { pointsOwner } = this;
    const given = (this.parent ? own : shared).points as Polygon | undefined;
    const points = given ?? (pointsOwner === this ? undefined : pointsOwner.points);
    const lender = this.borrowsPoints ? this.parent!.settings : undefined;
    const net = this.#netOf(points);
    const key = [own, this.own.given, shared, points, lender, net];
    if (this.#merged?.key.every((part, i) => part === key[i])) return this.#merged.settings;
    const settings = {
      ...own,
      ...(lender && this.#namesFrom(lender)),
      ...shared,
      points,
      t: shared.t ?? own.t,
    } as FigureSettings & Values;
    const defaults = Object.entries(this.kind.defaults?.(settings, net) ?? {});
    Object.assign(settings, Object.fromEntries(defaults.filter(([name]) => !this.own.given.has(name))));
    this.#merged = { key, settings };
    return settings;
  }

  /** The points that are set. They differ from the shape's while another setting does not fit them. */
  get points(): Polygon {
    return this.settings.points ?? this.shape.points;
  }

  /** What it shows while no points are given. */
  get sample(): Polygon {
    return this.onBoard ? [] : this.kind.sample(this.settings);
  }

  /** That of the last settings that worked together. */
  get shape(): Shape {
    return this.#build().shape;
  }

  /** Why the settings do not work together, if they do not. */
  get conflict(): Problem | undefined {
    return this.#build().conflict;
  }

  /** An unreadable attribute hides any conflict, which may be only its consequence. */
  get problems(): Problem[] {
    const unreadable = [...this.own.problems.values()];
    // An overlay is not to blame where its parent has no points to lend.
    if (unreadable.length || (this.borrowsPoints && !this.points.length)) return unreadable;
    return this.conflict ? [this.conflict] : [];
  }

  get domain(): [number, number] {
    const { shape } = this;
    return shape.type === 'curve' ? domainOf(shape.curve) : [0, 1];
  }

  get t(): number {
    return this.parameter('t');
  }

  /** The parameters that the reader has sliders for. Playback sweeps the first. */
  get parameters(): Parameter[] {
    return this.shape.type === 'surface' ? ['u', 'v'] : ['t'];
  }

  get layers(): ReadonlySet<Layer> {
    const { settings, shape, tMoved, own } = this;
    const known = this.#layers;
    if (
      known?.settings === settings &&
      known.shape === shape &&
      known.tMoved === tMoved &&
      known.own === own &&
      !this.parent
    )
      return known.layers;
    const layers = this.#findLayers();
    this.#layers = this.parent ? undefined : { settings, shape, tMoved, own, layers };
    return layers;
  }

  #findLayers(): Set<Layer> {
    const { settings, borrowsPoints } = this;
    const layers = new Set<Layer>([
      ...(borrowsPoints ? ['curve' as const] : this.kind.layers(settings)),
      ...settings.show,
    ]);
    if (settings.offset) layers.add('offset');
    if (settings.samples && !settings.repeat.length && !this.own.attributes.samples.fallback)
      layers.add('nodes');
    if (settings.autoplay) layers.add('controls').add('construction');
    if (settings.autoplay || (this.tMoved && !borrowsPoints)) layers.add('point');
    if (settings.xTitle || settings.yTitle || (isInSpace(this.shape) && !this.parent)) layers.add('axes');
    for (const layer of settings.hide) layers.delete(layer);
    return layers;
  }

  get onBoard(): boolean {
    if (!this.parent) return this.#linked().hasBoard;
    const { pointsOwner } = this;
    return pointsOwner.parent ? !!pointsOwner.own.values.drawable : this.#linked().hasBoard;
  }

  get tMoved(): boolean {
    return this.#linked().tMoved;
  }

  /** Within the domain; by default, in its middle. */
  parameter(name: Parameter): number {
    if (name === 't' && this.parent) return this.tLike(this.parent, this.parent.t);
    const [start, end] = this.domain;
    const given =
      (this.settings[name] as number | undefined) ?? (name === 't' ? this.#tOfOverlay : undefined);
    return clamp(given ?? (start + end) / 2, start, end);
  }

  /** The `t` that is at the same share of its domain as another item's. */
  tLike(other: Item, t: number): number {
    const [own, [start, end]] = [this.domain, other.domain];
    if (same(own, [start, end])) return t;
    return mix(own[0], own[1], (t - start) / (end - start));
  }

  /** Borrowed points keep their names, unless the overlay gives them others. */
  #namesFrom(lender: Values): Values {
    const { attributes, values } = this.own;
    const unset = BORROWED_NAMES.filter((name) => values[name] === attributes[name].fallback);
    return Object.fromEntries(unset.map((name) => [name, lender[name]]));
  }

  /** The settings that hold points. */
  get #bringers(): string[] {
    return (this.#bringerNames ??= namesWhere(this.#kind.attributes, ({ bringsPoints }) => bringsPoints));
  }

  /** While a plot has no `t`, the first overlay that has been given one decides. */
  get #tOfOverlay(): number | undefined {
    const overlay = this.children.filter(isItem).find(({ own }) => own.values.t !== undefined);
    return overlay && this.tLike(overlay, overlay.own.values.t as number);
  }

  /** The values of the settings with one effect. What was made from them holds while they stay the same. */
  valuesAffecting(effect: Effect): unknown[] {
    const { settings } = this;
    return namesAffecting(this.kind.attributes, effect).map((name) => settings[name]);
  }

  /** The net in which the text of the points has arranged them. */
  #netOf(points: Polygon | undefined): Net | undefined {
    const [own, owners] = [this.own.net, this.pointsOwner.own.net];
    return holds(own, points) ? own : holds(owners, points) ? owners : undefined;
  }

  #build() {
    const { settings, own, onBoard } = this;
    const checked = this.#checked;
    if (settings === checked?.settings && own === checked.own && onBoard === checked.onBoard)
      return this.#built;
    this.#checked = { settings, own, onBoard };
    const unreadable =
      !settings.points && ['points', ...this.#bringers].some((name) => own.problems.has(name));
    const key = [onBoard, unreadable, this.#netOf(settings.points), ...this.valuesAffecting('shape')];
    if (same(key, this.#built.key)) return this.#built;
    const { shape } = this.#built;
    try {
      // The sample would pass for the author's own points if it stood in for unreadable ones.
      this.#built = { key, shape: unreadable ? shape : this.#newShape(onBoard, shape) };
    } catch (error) {
      this.#built = { key, shape, conflict: toProblem(error) };
    }
    return this.#built;
  }

  #newShape(drawable: boolean, earlier: Shape): Shape {
    const { kind, settings } = this;
    const points = settings.points ?? this.sample;
    const { count, degree } = kind.fewestPoints?.(settings) ?? { count: 1 };
    const missing = Math.max(count, 2) - points.length;
    if (drawable && missing > 0) return { type: 'incomplete', points, missing };
    if (points.length < count)
      throw new InputError(errors.tooFewPoints(points.length, count, degree), 'points');
    const shape = kind.build({ ...settings, drawable }, points, earlier, this.#netOf(settings.points));
    return shape.type === 'curve' ? finished(shape, settings) : shape;
  }
}
