// The view of a plot, and the room that its legend takes.
import type { Point, Polygon } from '../geometry/vector.js';
import type { PlotItem } from '../model/graphic.js';
import { once } from '../memoize.js';
import { isFigure } from '../model/figure.js';
import type { Figure, ViewFitting } from '../model/figure.js';
import { dimensionOf, shownIn } from '../model/tree.js';
import { Slot } from '../registry.js';
import type { Size } from '../scene/scene.js';
import type { Sketch } from '../scene/sketch.js';
import { fitView } from '../scene/view.js';
import type { Extent, View, ViewFrame } from '../scene/view.js';
import { computed, computedFor, signal } from '../signals.js';
import type { Computed } from '../signals.js';
import { cameraOf, steadyView } from './camera.js';
import { extentOf, extentsOf } from './extent.js';
import type { Moment } from './layer.js';
import { Painter } from './painter.js';
import { isInside } from './placement.js';

/** A plot's legend, where it is now. */
export interface LegendLayout {
  /** The pixels that it takes from the top of the drawing, as a band. */
  readonly top: number;
  sketchIn(view: View): Sketch | undefined;
}

/** What a legend goes by. */
export interface LegendRoom {
  readonly figure: Figure;
  readonly size: Computed<Size>;
  /** That of the whole picture, with no band above it. */
  readonly painterOfWhole: Painter;
  readonly isFrozen: boolean;
}

export const legends = new Slot<(room: LegendRoom) => LegendLayout>('legend');

export const hasLegend = computedFor((figure: Figure) =>
  shownIn(figure).some(({ settings }) => settings.legend),
);

/** What a view has to hold, and to keep room for, at all of a figure's stages. */
export interface SteadyView {
  extentOf(figure: Figure): Extent;
  hasRuler(figure: Figure): boolean;
  bandOf(room: LegendRoom): number;
}

export const steadyViews = new Slot<SteadyView>('steadyViews');

/** The pixels that the layer `ruler` takes from the bottom of the drawing. */
const RULER_HEIGHT = 44;

/** A plot has one ruler: that of the first of its curves that asks for it. */
export const rulerOwnerOf = computedFor((top: Figure) =>
  shownIn(top)
    .filter(isFigure)
    .find((figure) => figure.layers.has('ruler') && figure.shape.type === 'curve'),
);

/** What a frozen view must not lose. */
function pointsOf(item: PlotItem): Polygon {
  if (isFigure(item) ? item.isDerived : item.isPoint) return extentsOf(item)[0]?.points ?? [];
  return isFigure(item) ? item.shape.points : [];
}

export class Layout implements ViewFitting, LegendRoom {
  /** What the view stays fitted to while the reader edits, wherever the points go. */
  readonly #frozenExtent = signal<Extent | undefined>(undefined);
  /** What the reader's zooming makes of the fitted view. */
  readonly lens = signal<((view: View) => View) | undefined>(undefined);
  readonly painterOfWhole: Painter;
  readonly #belowBand: () => Painter;

  constructor(
    readonly figure: Figure,
    readonly size: Computed<Size>,
    moment: Partial<Moment>,
  ) {
    const painterBelow = (top: () => number) =>
      new Painter(
        figure,
        steadyView(() => this.#fit(top())),
        moment,
      );
    this.painterOfWhole = painterBelow(() => 0);
    this.#belowBand = once(() => painterBelow(() => this.#band));
  }

  readonly #legend = computed<LegendLayout | undefined>((earlier) =>
    hasLegend(this.figure) ? (earlier ?? legends.value?.(this)) : undefined,
  );

  get legend(): LegendLayout | undefined {
    return this.#legend.value;
  }

  get isFrozen(): boolean {
    return !!this.#frozenExtent.value;
  }

  /** That of the present view. */
  get painter(): Painter {
    return this.#band ? this.#belowBand() : this.painterOfWhole;
  }

  get scales(): number[] {
    return this.painter.view.value.scales;
  }

  freeze(): void {
    this.#frozenExtent.value ??= this.#extent;
  }

  refit(): void {
    this.#frozenExtent.value = undefined;
  }

  refitIfOutgrown(): void {
    if (this.#frozenExtent.value && !this.#frozenView(this.painter.view.value.top ?? 0)) this.refit();
  }

  get #extent(): Extent {
    return (steadyViews.value?.extentOf ?? extentOf)(this.figure);
  }

  /** The pixels at the top that are kept for the legend. */
  get #band(): number {
    return Math.max(this.legend?.top ?? 0, steadyViews.value?.bandOf(this) ?? 0);
  }

  #fit(top: number): View {
    const view = this.#frozenView(top) ?? fitView(this.#extent, cameraOf(this.figure), this.#frame(top));
    return this.lens.value?.(view) ?? view;
  }

  #frame(top: number): ViewFrame {
    const { width, height } = this.size.value;
    const hasRuler = rulerOwnerOf(this.figure) || steadyViews.value?.hasRuler(this.figure);
    return { width, height, top, bottom: hasRuler ? RULER_HEIGHT : 0 };
  }

  /** That of the frozen extent, unless a linked figure, a constraint or a script has taken a point out of it. Under a drag it stays all the same. */
  #frozenView(top: number): View | undefined {
    const { figure } = this;
    const extent = this.#frozenExtent.value;
    if (!extent || extent.points[0].length !== (dimensionOf(figure) ?? 2)) return undefined;
    const view = fitView(extent, cameraOf(figure), this.#frame(top));
    const isInView = (point: Point) => isInside(view.toPixel(point), view);
    return figure.shared.busy || shownIn(figure).every((item) => pointsOf(item).every(isInView))
      ? view
      : undefined;
  }
}
