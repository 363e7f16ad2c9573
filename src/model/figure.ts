import type { Attributes, Values } from '../attributes/attribute.js';
import type { FigureSettings } from '../attributes/figure-attributes.js';
import type { Layer } from '../attributes/layer-names.js';
import { toProblem } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { domainOf } from '../geometry/curve.js';
import { clamp, hasSameEntries, mix, same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import type { Net } from '../notation/grid.js';
import { attempt } from '../notation/input-error.js';
import { isInSpace, mapOf } from '../shapes/points.js';
import type { Shape } from '../shapes/shape.js';
import { computed, computedFor } from '../signals.js';
import { constructions } from './derived.js';
import { Item, wholeTreeOf } from './item.js';
import type { SharedState } from './item.js';
import { buildShape, namesImplyingPoints, namesOfShape } from './kind.js';
import type { FigureKind } from './kind.js';
import { measures } from './measures.js';

export type Parameter = 't' | 'u' | 'v';

export const PARAMETERS: Parameter[] = ['t', 'u', 'v'];

/** The settings that an overlay has from its parent along with the points. */
export const INHERITED_SETTINGS = ['symbol', 'pointLabels', 'firstIndex'];

/** What the store may do to the view of a figure that is drawn. */
export interface ViewFitting {
  /** Pixels to a unit, across and down. */
  readonly scales: number[];
  /** Keeps the view where it is, until `refit`. */
  freeze(): void;
  refit(): void;
  /** Lets go of a frozen view that a point has left, so that the next drag starts from the view that is shown. */
  refitIfOutgrown(): void;
}

interface Built {
  shape: Shape;
  conflict?: Problem;
}

const NO_SHAPE: Shape = { type: 'incomplete', points: [], missing: 0 };

export const isFigure = (item: Item): item is Figure => 'kind' in item;

const fits = (net: Net | undefined, points: Polygon | undefined): boolean =>
  !!net && net.patches * net.rows * net.columns === points?.length;

const hasSameMembers = <T>(a: ReadonlySet<T>, b: ReadonlySet<T>): boolean => same([...a], [...b]);

/** Whether one of some linked figures is a drawing board, so that too few points are no error in any. */
const hasBoard = computedFor(({ trees }: SharedState) =>
  (trees as Figure[]).some(({ isDrawable }) => isDrawable),
);

/** For each parameter, the first overlay whose author has given it. That one decides while the store has no value. */
export const decidingOverlays = computedFor(({ trees }: SharedState): Partial<Record<Parameter, Figure>> => {
  const overlays = trees.flatMap((top) => wholeTreeOf(top).slice(1)).filter(isFigure);
  const firstWith = (name: Parameter) => overlays.find((one) => one.authoredParameters[name] !== undefined);
  return Object.fromEntries(PARAMETERS.map((name) => [name, firstWith(name)]));
}, hasSameEntries);

/** An item with points and a shape: the outermost of a plot, or an overlay. */
export class Figure extends Item<FigureSettings> {
  override readonly isCurve = true;
  /** Those whose `for` names it. */
  readonly followers = new Set<Figure>();
  fitting?: ViewFitting;

  constructor(readonly kind: FigureKind) {
    super(kind.attributes, kind.tag);
  }

  override get parent(): Figure | undefined {
    return super.parent as Figure | undefined;
  }

  /** The figure that its `for` names. */
  get leader(): Figure | undefined {
    return this.state.leader.value as Figure | undefined;
  }

  override get top(): Figure {
    return super.top as Figure;
  }

  readonly #authoredParameters = computed(() => {
    const { authored, kind } = this;
    const attributes: Attributes = kind.attributes;
    const given = PARAMETERS.filter((name) => name in attributes && authored[name] != null);
    return Object.fromEntries(
      given.map((name) => [name, attempt(() => attributes[name].read(authored[name]))]),
    );
  }, hasSameEntries);

  get authoredParameters(): Partial<Record<Parameter, number>> {
    return this.#authoredParameters.value;
  }

  /** Whether another of its settings holds points, as a path does. */
  get impliesPoints(): boolean {
    const { values, problems } = this.own;
    return namesImplyingPoints(this.kind.attributes).some((name) => values[name] || problems.has(name));
  }

  readonly #usesParentPoints = computed(
    () => !!this.parent && !this.own.values.points && !this.own.problems.has('points') && !this.impliesPoints,
  );

  /** Whether it is an overlay that has no points of its own. */
  get usesParentPoints(): boolean {
    return this.#usesParentPoints.value;
  }

  readonly #hasDerivation = computed(() => {
    const { at, derive, points } = this.own.values;
    return !!this.parent && !points && !!(at || derive);
  });

  /** Whether its points are computed, by its own `at` or `derive`, or by its parent's. */
  get isDerived(): boolean {
    return this.#hasDerivation.value || (this.usesParentPoints && this.parent!.isDerived);
  }

  readonly #derived = computed(() =>
    this.#hasDerivation.value ? constructions.value?.derive(this) : undefined,
  );

  /** The figure that holds its points. Figures with the same one move together. */
  get pointsOwner(): Figure {
    if (!this.parent) return (this.shared.root as Figure | undefined) ?? this;
    return this.usesParentPoints ? this.parent.pointsOwner : this;
  }

  /** Itself among them. */
  get figuresWithSamePoints(): Figure[] {
    const { pointsOwner } = this;
    const linked = this.shared.trees.flatMap(wholeTreeOf).filter(isFigure);
    return linked.filter((other) => other.pointsOwner === pointsOwner);
  }

  readonly #givenPoints = computed(() => {
    const given = (this.#derived.value ?? (this.parent ? this.own : this.shared)).values?.points as
      Polygon | undefined;
    return given ?? (this.pointsOwner === this ? undefined : this.pointsOwner.points);
  });

  /** The net in which the text of the points has arranged them. */
  readonly #net = computed(() =>
    [this.own.net, this.pointsOwner.own.net].find((net) => fits(net, this.#givenPoints.value)),
  );

  readonly #values = computed((): Values => {
    const { own, parent, shared } = this;
    const overlays = decidingOverlays(shared);
    const values = {
      ...own.values,
      ...(parent && this.usesParentPoints && this.#inheritedFrom(parent)),
      ...shared.values,
      points: this.#givenPoints.value,
      t: shared.values.t ?? (parent && this.authoredParameters.t),
      u: shared.values.u ?? overlays.u?.authoredParameters.u,
      v: shared.values.v ?? overlays.v?.authoredParameters.v,
    };
    const defaults = Object.entries(this.#defaultsFor(values)).filter(([name]) => !own.given.has(name));
    return Object.assign(values, Object.fromEntries(defaults), this.#derived.value?.values);
  });

  /** Its own settings together with the shared ones. */
  override get values(): Values {
    return this.#values.value;
  }

  /** What its settings with other defaults are while they are not given. */
  get defaults(): Values {
    return this.#defaultsFor(this.values);
  }

  /** The points that are set. They differ from the shape's while another setting does not fit them. */
  get points(): Polygon {
    return this.settings.points ?? this.shape.points;
  }

  /** What it shows while no points are given. */
  get sample(): Polygon {
    return this.onBoard ? [] : this.kind.sample(this.settings);
  }

  /** Whether the reader may add and remove points in it. */
  get isDrawable(): boolean {
    const { values } = this.own;
    return !!values.drawable && !this.isDerived && !this.kind.fixesCount?.(values);
  }

  readonly #onBoard = computed(() => {
    const { pointsOwner } = this;
    return pointsOwner.parent ? pointsOwner.isDrawable : hasBoard(this.shared);
  });

  get onBoard(): boolean {
    return this.#onBoard.value;
  }

  readonly #hasUnreadablePoints = computed(() => {
    const names = ['points', ...namesImplyingPoints(this.kind.attributes)];
    return !this.#givenPoints.value && names.some((name) => this.own.problems.has(name));
  });

  readonly #shapeSettings = computed(() => {
    const { values } = this;
    const settings = Object.fromEntries(
      namesOfShape(this.kind.attributes).map((name) => [name, values[name]]),
    );
    if (settings.pace === 'length' && !measures.value) settings.pace = 'parameter';
    return { ...settings, ...this.kind.fromLeader?.(this), drawable: this.onBoard } as FigureSettings;
  }, hasSameEntries);

  readonly #built = computed<Built>((earlier) => {
    const shape = earlier?.shape ?? NO_SHAPE;
    if (this.isDerived && !this.#givenPoints.value?.length)
      return { shape: NO_SHAPE, conflict: this.#derived.value?.conflict };
    // The sample would pass for the author's own points if it stood in for unreadable ones.
    if (this.#hasUnreadablePoints.value) return { shape };
    try {
      return { shape: buildShape(this.kind, this.#shapeSettings.value, shape, this.#net.value) };
    } catch (error) {
      return { shape, conflict: toProblem(error) };
    }
  });

  /** That of the last settings that worked together. */
  get shape(): Shape {
    return this.#built.value.shape;
  }

  override get conflict(): Problem | undefined {
    return this.#built.value.conflict;
  }

  /** An overlay is not to blame where its parent has no points. */
  override get problems(): Problem[] {
    return this.usesParentPoints && !this.points.length ? [...this.own.problems.values()] : super.problems;
  }

  readonly #domain = computed((): [number, number] => {
    const { shape } = this;
    return shape.type === 'curve' ? domainOf(shape.curve) : [0, 1];
  }, same);

  /** That of `t`. */
  get domain(): [number, number] {
    return this.#domain.value;
  }

  domainOf(name: Parameter): [number, number] {
    if (name === 't') return this.domain;
    return mapOf(this.shape)?.domain[name] ?? [0, 1];
  }

  /** How far the reader can take a parameter. On a triangle, that depends on the other. */
  rangeOf(name: Parameter): [number, number] {
    return mapOf(this.shape)?.rangeBeside?.(this.parameter(name === 'u' ? 'v' : 'u')) ?? this.domainOf(name);
  }

  readonly #t = computed((): number => {
    if (this.parent) return this.tLike(this.parent, this.parent.t);
    const overlay = decidingOverlays(this.shared).t;
    if (this.settings.t !== undefined || !overlay) return this.#within('t', this.settings.t);
    const given = overlay.authoredParameters.t!;
    // The domain of computed points may itself depend on `t`.
    return this.#within('t', overlay.isDerived ? given : overlay.top.tLike(overlay, given));
  });

  get t(): number {
    return this.#t.value;
  }

  /** Within its domain; by default, in the middle. */
  parameter(name: Parameter): number {
    const map = mapOf(this.shape);
    if (name === 't' || !map)
      return name === 't' ? this.t : this.#within(name, this.settings[name] as number);
    const [u, v] = map.within(this.settings.u as number | undefined, this.settings.v as number | undefined);
    return name === 'u' ? u : v;
  }

  /** The parameters that the reader has sliders for. Playback sweeps the first. */
  get parameters(): Parameter[] {
    if (this.shape.type !== 'surface') return ['t'];
    return this.shape.map ? ['u', 'v'] : [];
  }

  /** The `t` that is at the same share of its domain as another figure's. */
  tLike(other: Figure, t: number): number {
    const [own, [start, end]] = [this.domain, other.domain];
    if (same(own, [start, end])) return t;
    return mix(own[0], own[1], (t - start) / (end - start));
  }

  readonly #layers = computed((): ReadonlySet<Layer> => {
    const { settings } = this;
    const isPlain = this.usesParentPoints || this.isDerived;
    const layers = new Set<Layer>(isPlain ? ['curve'] : this.kind.layers(settings));
    for (const layer of settings.show) layers.add(layer);
    if (settings.offset) layers.add('offset');
    if (settings.samples && !settings.repeat.length && !this.kind.attributes.samples.fallback)
      layers.add('nodes');
    if (settings.autoplay) layers.add('controls').add('construction');
    if (settings.autoplay || layers.has('ruler') || (this.shared.tMoved && !isPlain)) layers.add('point');
    if (settings.xTitle || settings.yTitle || (!this.parent && isInSpace(this.shape))) layers.add('axes');
    for (const layer of settings.hide) layers.delete(layer);
    return layers;
  }, hasSameMembers);

  /** Those that are on. */
  get layers(): ReadonlySet<Layer> {
    return this.#layers.value;
  }

  #within(name: Parameter, given: number | undefined): number {
    const [start, end] = this.domainOf(name);
    return clamp(given ?? (start + end) / 2, start, end);
  }

  #defaultsFor(values: Values): Values {
    return this.kind.defaults?.(values as FigureSettings, this.#net.value) ?? {};
  }

  /** The parent's points keep their names, unless the overlay gives them others. */
  #inheritedFrom({ settings }: Figure): Values {
    const { attributes, values } = this.own;
    const unset = INHERITED_SETTINGS.filter((name) => values[name] === attributes[name].fallback);
    return Object.fromEntries(unset.map((name) => [name, settings[name]]));
  }
}
