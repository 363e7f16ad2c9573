// Paints what a plot holds, layer by layer, and keeps each sketch for as long as it would come out the same.
import { same } from '../geometry/vector.js';
import type { Anchor } from '../items/anchors.js';
import { shownIn, topOf } from '../items/children.js';
import { isItem } from '../items/item.js';
import type { Addition, Child, Item } from '../items/item.js';
import { mostRepeats, repeatsOf } from '../items/sampling.js';
import type { PaintContext } from '../layers/common/layer.js';
import { LAYERS } from '../layers/index.js';
import type { Layer } from '../layers/index.js';
import type { Ink } from '../scene/scene.js';
import { Sketch } from '../scene/sketch.js';
import type { Look } from '../scene/sketch.js';
import type { View } from '../scene/view.js';
import type { CurveShape } from '../shapes/shape.js';
import { paintHighlight } from './highlight.js';

/** What the prose can point at. */
export type Target = { anchor: Anchor } | { item: Item; layer: Layer } | { child: Child };

/** Whether a target stands for what a layer of a child draws. An overlay's id stands for its curve. */
export function isTarget(target: Target, child: Child, layer: string): boolean {
  if ('layer' in target) return target.item === child && target.layer === layer;
  return 'child' in target && target.child === child && (!isItem(child) || layer === 'curve');
}

/** What one child has drawn in one layer. */
interface Painted {
  child: Child;
  layer: string;
  order: number;
  sketch: Sketch;
}

/** A sketch to paint. One that `moves` is never kept; any other is kept by its `key`, or else by its layer. */
interface Job {
  layer: string;
  look: Look;
  moves?: boolean;
  key?: string;
}

/** What is drawn, and in which colours. */
export interface Contents {
  children: Child[];
  inks: Map<Child, Ink>;
  /** Layers that are off, and are shown for the while. */
  targets?: readonly Target[];
}

/** It lies under all but the grid and the axes. */
const HIGHLIGHT_ORDER = 25;
/** A plot has these once, whichever of its items ask for them. */
const BACKGROUND: string[] = ['grid', 'axes'];

/** An overlay's polygon and points have its colour too, which tells them from its parent's. */
function lookOfItem(item: Item, ink: Ink | undefined): Look {
  const inks = ink && (item.parent ? { curve: ink, point: ink, polygon: ink } : { curve: ink });
  return { inks, dashed: item.settings.dashed };
}

function contextOf(item: Item, ink: Ink | undefined, levelProgress = 1): PaintContext<Item['settings']> {
  const { shape, settings, layers, t } = item;
  const [u, v] = [item.parameter('u'), item.parameter('v')];
  const others = (view: View) =>
    shownIn(topOf(item)).flatMap((child) => {
      if (!isItem(child)) return child.curvesIn?.(view) ?? [];
      return child !== item && child.shape.type === 'curve' ? child.shape.curve : [];
    });
  return { shape, settings, layers, others, hasColor: !!ink, t, u, v, levelProgress };
}

/** One layer of an item by itself, whether or not it is on. */
export function paintLayer(view: View, item: Item, name: Layer, ink: Ink | undefined, t = item.t): Sketch {
  const sketch = new Sketch(view, name, undefined, lookOfItem(item, ink));
  const context = contextOf(item, ink);
  LAYERS.find((layer) => layer.name === name)!.paint(sketch, {
    ...context,
    t,
    layers: new Set(context.layers).add(name),
  });
  return sketch;
}

export class Painter {
  readonly #ofItems = new WeakMap<Item, Map<string, Sketch>>();
  readonly #ofAdditions = new WeakMap<Addition, { key: unknown[]; sketch: Sketch }>();

  /** Bottom first. */
  paint(view: View, { children, inks, targets = [] }: Contents, levelProgress = 1): Painted[] {
    const painted: Painted[] = [];
    for (const child of children) {
      if (isItem(child))
        painted.push(...this.#paintItem(view, child, inks.get(child), levelProgress, targets));
      else painted.push(this.#paintAddition(view, child, inks.get(child) ?? 'text'));
    }
    const isRepeated = (one: Painted) =>
      BACKGROUND.includes(one.layer) && painted.find(({ layer }) => layer === one.layer) !== one;
    return painted.filter((one) => !isRepeated(one)).sort((a, b) => a.order - b.order);
  }

  /** Paints a layer for `paint` to find, unless it moves and would be painted again. */
  prepare(view: View, item: Item, ink: Ink | undefined, layer: Layer): void {
    const { moves, paint } = LAYERS.find(({ name }) => name === layer)!;
    if (moves?.(item.shape)) return;
    const job = { layer, look: lookOfItem(item, ink) };
    this.#sketchOf(view, item, job, (sketch) => paint(sketch, contextOf(item, ink)));
  }

  #sketchOf(
    view: View,
    item: Item,
    { layer, look, moves, key = layer }: Job,
    paint: (sketch: Sketch) => void,
  ): Sketch {
    if (!this.#ofItems.has(item)) this.#ofItems.set(item, new Map());
    const sketches = this.#ofItems.get(item)!;
    const earlier = sketches.get(key);
    if (earlier?.view === view && !moves) return earlier;
    const sketch = new Sketch(view, layer, same(view.key, earlier?.view.key) ? earlier : undefined, look);
    paint(sketch);
    sketches.set(key, sketch);
    return sketch;
  }

  #paintItem(
    view: View,
    item: Item,
    ink: Ink | undefined,
    levelProgress: number,
    targets: readonly Target[],
  ): Painted[] {
    const context = contextOf(item, ink, levelProgress);
    const { shape, settings } = context;
    const look = lookOfItem(item, ink);
    const painted: Painted[] = [];
    const add = (order: number, job: Job, paint: (sketch: Sketch) => void) =>
      painted.push({ child: item, layer: job.layer, order, sketch: this.#sketchOf(view, item, job, paint) });

    for (const { name, order, moves, paint } of LAYERS) {
      if (context.layers.has(name))
        add(order, { layer: name, look, moves: moves?.(shape) }, (sketch) => paint(sketch, context));
      else if (targets.length && targets.some((target) => isTarget(target, item, name))) {
        painted.push({ child: item, layer: name, order, sketch: paintLayer(view, item, name, ink) });
      }
    }
    const { highlight, repeat } = settings;
    const repeats =
      shape.type === 'curve' && repeat.length > 0 && repeatsOf(settings) <= mostRepeats(shape, repeat);
    for (const { name, order, paint } of repeats
      ? LAYERS.filter((layer) => (repeat as string[]).includes(layer.name))
      : []) {
      // Names would be the same at every sample.
      const layers = new Set([...context.layers].filter((layer) => layer !== 'labels'));
      add(order - 0.5, { layer: name, look, key: `repeated ${name}` }, (sketch) => {
        for (const t of (shape as CurveShape).samples!.parameters())
          paint(sketch, { ...context, layers, t, levelProgress: 1 });
      });
    }
    // A highlight has the colour of its basis function, whatever the curve's.
    if (highlight !== undefined)
      add(HIGHLIGHT_ORDER, { layer: 'highlight', look: {} }, (sketch) =>
        paintHighlight(sketch, shape, highlight),
      );
    return painted;
  }

  #paintAddition(view: View, addition: Addition, ink: Ink): Painted {
    const { part, order, own, followsFigure } = addition;
    const key = [view.key, view.toward && view.box, own.values, ink];
    const earlier = this.#ofAdditions.get(addition);
    let sketch = earlier?.sketch;
    if (!sketch || followsFigure || !same(key, earlier!.key)) {
      sketch = new Sketch(view, part, same(view.key, sketch?.view.key) ? sketch : undefined);
      addition.paint(sketch, ink);
      this.#ofAdditions.set(addition, { key, sketch });
    }
    return { child: addition, layer: part, order, sketch };
  }
}
