import { mix, same } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { familyOf, inksIn, shownIn } from '../items/children.js';
import { isItem } from '../items/item.js';
import type { Child, Item } from '../items/item.js';
import { LAYERS } from '../layers/index.js';
import type { Layer } from '../layers/index.js';
import type { Message } from '../messages/message.js';
import { LabelMemory } from '../scene/label-memory.js';
import type { LabelPace } from '../scene/label-memory.js';
import type { Ink, Path, Scene, Size } from '../scene/scene.js';
import { Sketch, toScene } from '../scene/sketch.js';
import { fitView } from '../scene/view.js';
import type { Extent, Frame, View } from '../scene/view.js';
import { extentOf } from './extent.js';
import { joinHandles } from './handles.js';
import type { Actions, HandleList } from './handles.js';
import { itemHandles } from './item-handles.js';
import { Legend, legendEntries } from './legend.js';
import { isTarget, Painter, paintLayer } from './painter.js';
import type { Contents, Target } from './painter.js';
import { isInside } from './placement.js';
import { glowAt, glowOf } from './targets.js';

/** Paints what an exercise has to say about the figure. */
export type Annotation = (sketch: Sketch) => void;

interface Moment {
  /** Whether a drag is open, under which a frozen view stays even if a point leaves it. */
  dragging?: boolean;
  /** How far the newest construction level has slid along its legs, from 0 to 1. */
  levelProgress?: number;
  /** For a live drawing, whose labels follow those of the one before. Without it, they are placed afresh. */
  pace?: LabelPace;
  /** What the prose is pointing at. It is picked out, and shown if it is hidden. */
  targets?: readonly Target[];
  /** They paint over the drawing, and move neither its view nor its labels. */
  annotations?: readonly Annotation[];
}

interface Drawing {
  scene: Scene;
  /** Maps the scene to the items' coordinates. */
  view: View;
  /** What picks the targets out. It goes under the scene. */
  glow: Path[];
}

/** With more points, an item may take long enough to paint for the page to need a break. */
const LARGE = 2000;
/** In pixels. */
const PROMPT_HEIGHT = 28;
/** The shares of the domain at which the layers that move are kept clear of the legend. */
const SWEEP = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Items and their children in one view. The camera is the first item's: its `view`, `aspect`, `y-axis`, `azimuth` and `elevation`. */
export class Plot {
  readonly labels = new LabelMemory();
  readonly #painter = new Painter();
  /** What the view stays fitted to while the reader edits, wherever the points go. */
  #frozenExtent?: Extent;
  /** The view and the legend, for as long as the key holds. Whatever does not move is painted once for it. */
  #fitted?: { key: unknown[]; view: View; legend?: { legend: Legend; place: Point; sketch: Sketch } };

  constructor(readonly roots: readonly Item[]) {}

  /** The figures that it shows. */
  get items(): Item[] {
    return this.#shown().filter(isItem);
  }

  /** Keeps the view where it is, until `refit`. */
  freeze(): void {
    this.#frozenExtent ??= extentOf(this.#shown());
  }

  refit(): void {
    this.#frozenExtent = undefined;
  }

  /** Lets go of a frozen view that a point has left, so that the next drag starts from the view that is shown. */
  refitIfOutgrown(): void {
    const size = this.#fitted?.view;
    if (size && this.#frozenExtent && !this.#frozenView(size, false)) this.refit();
  }

  draw(
    size: Size,
    { dragging = false, levelProgress = 1, pace, targets = [], annotations = [] }: Moment = {},
  ): Drawing {
    const inks = this.#inks();
    const shown = this.#shown();
    const { view, legend } = this.#fit(size, { children: shown, inks }, dragging);
    const revealed = targets.flatMap((target) => ('child' in target ? [target.child] : []));
    const children = revealed.length ? this.#shown(revealed) : shown;
    const painted = this.#painter.paint(view, { children, inks, targets }, levelProgress);
    const sketches = [...painted.map(({ sketch }) => sketch), ...(legend ? [legend.sketch] : [])];
    const moment = shown
      .filter(isItem)
      .map((item) => [
        item.t,
        item.parameter('u'),
        item.parameter('v'),
        levelProgress,
        dragging && item.shape,
      ]);
    const glow = targets.flatMap((target) =>
      'anchor' in target
        ? glowAt(view, target.anchor)
        : painted
            .filter(({ child, layer }) => isTarget(target, child, layer))
            .flatMap(({ sketch }) => glowOf(sketch)),
    );
    const scene = toScene(sketches, view, pace && this.labels.placer(pace, moment));
    const answers = new Sketch(view, 'answer');
    for (const paint of annotations) paint(answers);
    scene.paths.push(...answers.paths);
    return { scene, view, glow };
  }

  /** Steps that build and paint the large items ahead of `draw`. Each goes by the plot as it is when its turn comes. */
  preparations(sizeNow: () => Size | undefined, reader: Pick<Moment, 'dragging'>): (() => unknown)[] {
    const large = this.roots
      .flatMap(familyOf)
      .filter(isItem)
      .filter(({ settings }) => (settings.points?.length ?? 0) > LARGE);
    if (!large.length) return [];
    const paint = (item: Item, layer: Layer) => {
      const size = sizeNow();
      if (!size || !item.layers.has(layer)) return;
      const contents = { children: this.#shown(), inks: this.#inks() };
      const { view } = this.#fit(size, contents, !!reader.dragging);
      if (contents.children.includes(item)) this.#painter.prepare(view, item, contents.inks.get(item), layer);
    };
    return [
      ...large.map((item) => () => item.shape),
      ...large.flatMap((item) =>
        LAYERS.flatMap(({ name, groundwork = [] }) => [
          ...groundwork.map((step) => () => item.layers.has(name) && step(item.shape)),
          () => paint(item, name),
        ]),
      ),
    ];
  }

  /** `onRefusal` gets the reason when an edit is refused. */
  handles(view: View, actionsOf: (item: Item) => Actions, onRefusal: (reason: Message) => void): HandleList {
    return joinHandles(this.items.map((item) => itemHandles(actionsOf(item), view, onRefusal)));
  }

  #shown(revealed?: Child[]): Child[] {
    return this.roots.flatMap((root) => shownIn(root, revealed));
  }

  #inks(): Map<Child, Ink> {
    return new Map(this.roots.flatMap((root) => [...inksIn(root)]));
  }

  #fit(size: Size, contents: Contents, dragging: boolean) {
    const { children, inks } = contents;
    const stateOf = (child: Child) =>
      isItem(child)
        ? [child.shape, child.valuesAffecting('drawing'), child.settings.precision, [...child.layers]]
        : child.own.values;
    const key = [
      size.width,
      size.height,
      this.#frozenExtent,
      dragging && (!!this.#frozenExtent || !!this.#fitted?.legend),
      this.roots[0].valuesAffecting('camera'),
      ...children.map((child) => [child, child.elementId, inks.get(child), stateOf(child)]),
    ];
    if (!this.#fitted || !same(key, this.#fitted.key))
      this.#fitted = { key, ...this.#layOut(size, contents, dragging) };
    return this.#fitted;
  }

  /** The legend goes where the picture is clear; or, if it is nowhere, into a band above the drawing. */
  #layOut(size: Size, contents: Contents, dragging: boolean) {
    const viewBelow = (top: number) => {
      const frame = { width: size.width, height: size.height, top };
      return (
        this.#frozenView(frame, dragging) ??
        fitView(extentOf(contents.children), this.roots[0].settings, frame)
      );
    };
    const entries = legendEntries(contents.children, contents.inks);
    if (!entries.length) return { view: viewBelow(0) };

    const finish = (legend: Legend, place: Point, view = viewBelow(legend.top)) => {
      const sketch = new Sketch(view, 'legend');
      legend.paint(sketch, place);
      return { view, legend: { legend, place, sketch } };
    };
    const { legend: earlier, place: present } = this.#fitted?.legend ?? {};
    // A band comes or goes only with a new fit, since that shifts the view.
    const holds =
      (dragging || this.#frozenExtent) &&
      earlier?.size.width === size.width &&
      earlier.size.height === size.height;
    if (holds && (dragging || earlier.band)) return finish(new Legend(entries, size, earlier.band), present!);

    const column = new Legend(entries, size);
    const view = viewBelow(0);
    const place = column.isWhole
      ? column.clearPlace(this.#obstacles(view, contents), holds ? present : undefined)
      : undefined;
    if (place || holds) return finish(column, place ?? present!, view);
    return finish(new Legend(entries, size, true), [0.5, 0]);
  }

  /** All that is drawn at any `t`, so that playback does not run into the legend. */
  #obstacles(view: View, contents: Contents): Sketch[] {
    const prompt = new Sketch(view);
    // A drawing board asks for its points along its top.
    if (this.items.some(({ onBoard }) => onBoard)) {
      prompt.drawPixels('lines', [[[0, 0], [view.width, PROMPT_HEIGHT]]], { ink: 'text', width: 0, covers: true }); // prettier-ignore
    }
    const drawn = this.#painter.paint(view, contents).flatMap(({ child, layer, sketch }) => {
      const moving =
        isItem(child) &&
        child.shape.type === 'curve' &&
        LAYERS.find(({ name, moves }) => name === layer && moves?.(child.shape));
      if (!moving) return sketch;
      return SWEEP.map((share) =>
        paintLayer(view, child, moving.name, undefined, mix(...child.domain, share)),
      );
    });
    return [prompt, ...drawn];
  }

  /** The view of the frozen extent, unless a linked figure, a constraint or a script has taken a point out of it. */
  #frozenView(frame: Frame, dragging: boolean): View | undefined {
    const extent = this.#frozenExtent;
    const [{ shape, settings }] = this.roots;
    if (extent?.points[0].length !== (shape.points[0]?.length ?? 2)) return undefined;
    const view = fitView(extent, settings, frame);
    const isInView = (item: Item) => item.shape.points.every((point) => isInside(view.toPixel(point), view));
    return dragging || this.items.every(isInView) ? view : undefined;
  }
}
