// Paints what a plot holds, layer by layer. Each sketch is a computed value.
import type { FigureSettings } from '../attributes/figure-attributes.js';
import type { Layer } from '../attributes/layer-names.js';
import { boxOf } from '../geometry/box.js';
import type { Curve } from '../geometry/curve.js';
import { joined, mix, same } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import { isFigure, PARAMETERS } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import type { Graphic, PlotItem } from '../model/graphic.js';
import { mostRepeats, repeatsOf } from '../model/sampling.js';
import { inksIn, shownIn } from '../model/tree.js';
import type { Ink } from '../scene/scene.js';
import { Sketch } from '../scene/sketch.js';
import type { Look } from '../scene/sketch.js';
import type { View } from '../scene/view.js';
import type { CurveShape } from '../shapes/shape.js';
import { computed, computedFor } from '../signals.js';
import type { Computed } from '../signals.js';
import { paintHighlight } from './highlight.js';
import type { Moment, PaintContext } from './layer.js';
import { loadedLayers } from './layers/index.js';
import type { LayerSettings, LoadedLayer } from './layers/index.js';
import { surfaces } from './surfaces.js';

/** What one item draws in one layer. */
export interface Painting {
  item: PlotItem;
  layer: string;
  order: number;
  readonly sketch: Computed<Sketch>;
  /** For what moves: the same at a share of the domain. */
  sketchAt?(share: number): Sketch | undefined;
}

/** It lies under all but the grid and the axes. */
const HIGHLIGHT_ORDER = 25;
/** A plot has these once, whichever of its figures ask for them. */
const BACKGROUND: string[] = ['grid', 'axes', 'ruler', 'mesh'];

/** What a view of the plane shows. */
const regionOf = memoize(({ toWorld, width, height }: View) =>
  boxOf([toWorld([0, 0]), toWorld([width, height])]),
);

/** One figure in one view, as its layers see it. */
class Context implements PaintContext<FigureSettings> {
  constructor(
    readonly figure: Figure,
    readonly view: View,
    readonly hasColor: boolean,
    readonly moment: Partial<Moment>,
    readonly givenLayers?: ReadonlySet<string>,
  ) {}

  get shape() {
    return this.figure.shape;
  }
  get settings() {
    return this.figure.settings as LayerSettings;
  }
  get layers() {
    return this.givenLayers ?? this.figure.layers;
  }
  get occlusion() {
    return surfaces.value?.occlusionOf(this.figure.top, this.view);
  }
  get t() {
    return this.moment.t ?? this.figure.t;
  }
  get u() {
    return this.moment.u ?? this.figure.parameter('u');
  }
  get v() {
    return this.moment.v ?? this.figure.parameter('v');
  }
  get isRepeated() {
    return this.moment.isRepeated;
  }
  get levelProgress() {
    return this.moment.levelProgress ?? 1;
  }

  readonly others = (): Curve[] =>
    shownIn(this.figure.top).flatMap((item) => {
      if (!isFigure(item)) return item.curvesNear?.(regionOf(this.view)) ?? [];
      return item !== this.figure && item.shape.type === 'curve' ? item.shape.curve : [];
    });
}

/** An overlay's polygon and points have its colour too, which tells them from its parent's. */
function lookOf(figure: Figure, ink: Ink | undefined): Look {
  const inks = ink && (figure.parent ? { curve: ink, point: ink, polygon: ink } : { curve: ink });
  return { inks, dashed: figure.settings.dashed, thickness: figure.settings.thickness };
}

/** All its parameters at one share of their domains. */
export function momentAt(figure: Figure, share: number): Partial<Moment> {
  return Object.fromEntries(PARAMETERS.map((name) => [name, mix(...figure.domainOf(name), share)]));
}

function paintIn(sketch: Sketch, { name, paint }: LoadedLayer, context: Context): void {
  if (context.shape.type !== 'surface' || !surfaces.value?.paint(name, sketch, context))
    paint(sketch, context);
}

/** One layer of a figure by itself, whether or not it is on. */
export function paintLayer(
  view: View,
  figure: Figure,
  name: string,
  ink: Ink | undefined,
  moment: Partial<Moment> = {},
): Sketch {
  const sketch = new Sketch(view, name, undefined, lookOf(figure, ink));
  const layers = new Set<string>(figure.layers).add(name);
  const layer = loadedLayers.get(name);
  if (layer) paintIn(sketch, layer, new Context(figure, view, !!ink, moment, layers));
  return sketch;
}

const repeatedLayersOf = computedFor(({ shape, settings }: Figure): string[] => {
  const { repeat } = settings;
  return shape.type === 'curve' && repeatsOf(settings) <= mostRepeats(shape, repeat) ? repeat : [];
}, same);

const hasHighlight = computedFor(({ settings }: Figure) => settings.highlight !== undefined);

/** The paintings of a plot's items, in one view. */
export class Painter {
  /** @param moment What differs from the figures' own. */
  constructor(
    readonly root: Figure,
    readonly view: Computed<View>,
    readonly moment: Partial<Moment> = {},
  ) {}

  readonly inkOf = computedFor((item: PlotItem) => inksIn(this.root).get(item));

  /** Those of an item that have been asked for, by name. One stays while its layer goes off and on. */
  readonly #made = memoize((_: PlotItem) => new Map<string, Painting>());

  readonly #paintingsOf = computedFor(
    (item: PlotItem) => (isFigure(item) ? this.#ofFigure(item) : [this.#ofGraphic(item)]),
    same,
  );

  readonly #shown = computed(() => this.paintings(shownIn(this.root)));

  /** Those of all that is shown, bottom first. */
  get shown(): Painting[] {
    return this.#shown.value;
  }

  /** Those of some items and some `others`, bottom first. */
  paintings(items: readonly PlotItem[], others: Painting[] = []): Painting[] {
    const all = [...joined(items.map(this.#paintingsOf)), ...others];
    const firsts = BACKGROUND.map((name) => all.find(({ layer }) => layer === name));
    return all
      .filter((one) => !BACKGROUND.includes(one.layer) || firsts.includes(one))
      .sort((a, b) => a.order - b.order);
  }

  #ofFigure(figure: Figure): Painting[] {
    const { layers } = figure;
    const repeated = figure.settings.repeat.length ? repeatedLayersOf(figure) : [];
    return [
      ...loadedLayers.all
        .filter(({ name }) => layers.has(name as Layer))
        .map((layer) => this.#ofLayer(figure, layer)),
      ...loadedLayers.all
        .filter(({ name }) => repeated.includes(name))
        .map((layer) => this.#ofRepeats(figure, layer)),
      ...(hasHighlight(figure) ? [this.#ofHighlight(figure)] : []),
    ];
  }

  #ofLayer(figure: Figure, layer: LoadedLayer): Painting {
    const { name, order, moves } = layer;
    return this.#painting(figure, name, () => ({
      layer: name,
      order,
      sketch: this.#sketch(name, figure, (sketch) =>
        paintIn(sketch, layer, this.#context(figure, this.moment)),
      ),
      sketchAt: (share) =>
        moves?.(figure.shape)
          ? paintLayer(this.view.value, figure, name, undefined, momentAt(figure, share))
          : undefined,
    }));
  }

  #ofRepeats(figure: Figure, { name, order, paint }: LoadedLayer): Painting {
    const paintAll = (sketch: Sketch) => {
      // Names would be the same at every sample.
      const layers = new Set([...figure.layers].filter((layer) => layer !== 'labels'));
      for (const t of (figure.shape as CurveShape).samples!.parameters())
        paint(sketch, this.#context(figure, { t, isRepeated: true }, layers));
    };
    return this.#painting(figure, `repeated ${name}`, () => ({
      layer: name,
      order: order - 0.5,
      sketch: this.#sketch(name, figure, paintAll),
    }));
  }

  /** It has the colour of its basis function, whatever the curve's. */
  #ofHighlight(figure: Figure): Painting {
    return this.#painting(figure, 'highlight', () => ({
      layer: 'highlight',
      order: HIGHLIGHT_ORDER,
      sketch: this.#sketch('highlight', undefined, (sketch) =>
        paintHighlight(sketch, figure.shape, figure.settings.highlight!),
      ),
    }));
  }

  #ofGraphic(graphic: Graphic): Painting {
    const { part, order } = graphic;
    return this.#painting(graphic, `${part} ${order}`, () => ({
      layer: part,
      order,
      sketch: this.#sketch(part, undefined, (sketch) => graphic.paint(sketch, this.inkOf(graphic) ?? 'text')),
      sketchAt: (share) => {
        if (!graphic.moves) return undefined;
        const sketch = new Sketch(this.view.value, part);
        graphic.paint(sketch, 'text', share);
        return sketch;
      },
    }));
  }

  #painting(item: PlotItem, name: string, make: () => Omit<Painting, 'item'>): Painting {
    const made = this.#made(item);
    if (!made.has(name)) made.set(name, { item, ...make() });
    return made.get(name)!;
  }

  /** @param figure The one whose look it has. */
  #sketch(layer: string, figure: Figure | undefined, paint: (sketch: Sketch) => void): Computed<Sketch> {
    return computed((earlier) => {
      const view = this.view.value;
      const look = figure && lookOf(figure, this.inkOf(figure));
      const sketch =
        surfaces.value?.sketchInDepth(this.root, view, layer, look) ??
        new Sketch(view, layer, earlier?.view === view ? earlier : undefined, look);
      paint(sketch);
      return sketch;
    });
  }

  #context(figure: Figure, moment: Partial<Moment>, layers?: ReadonlySet<string>): Context {
    return new Context(figure, this.view.value, !!this.inkOf(figure), moment, layers);
  }
}
