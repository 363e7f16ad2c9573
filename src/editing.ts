// For a program that edits figures, as the builder does: what is where on the screen, and what a figure's places are called.
import { LAYER_NAMES } from './attributes/layer-names.js';
import type { Layer } from './attributes/layer-names.js';
import { elementOf, itemOf } from './dom/items.js';
import type { FigureElement } from './figures/figure-element.js';
import { boxOf } from './geometry/box.js';
import type { Point } from './geometry/vector.js';
import type { PlotItem } from './model/graphic.js';
import { attempt } from './notation/input-error.js';
import { readNumbers, readPointsAndNet } from './notation/read.js';
import type { Layout } from './plot/layout.js';
import { paintLayer } from './plot/painter.js';
import { childUnder, namedPlacesOf, outlineOf, pick } from './plot/picking.js';
import type { NamedPlace } from './plot/picking.js';
import { NATURAL_SIZE } from './scene/scene.js';
import { fitView } from './scene/view.js';
import { placesOf } from './shapes/points.js';
import './features/all.js';

export type { NamedPlace };

export interface Anchor {
  /** The figure, overlay or `curve-point` that it is on. */
  element: Element;
  kind: 'point' | 'curve' | 'place';
  /** As it is written within that figure: a name, `t=0.3`, or coordinates. */
  anchor: string;
  point: Point;
  /** Of one of a figure's own points. */
  index?: number;
}

/** These draw nothing in the plot, or nothing on most curves. */
const UNDRAWN: Layer[] = ['controls', 'reset', 'enlarge'];
const OF_SOME_CURVES: Layer[] = ['extrema', 'inflections', 'intersections', 'trace', 'tangent', 'normal'];

/** From the plot's pixels to the window's, and back. */
function screenOf(figure: FigureElement) {
  const svg = figure.shadowRoot!.querySelector<SVGSVGElement>('[part=plot]');
  const matrix = svg?.getScreenCTM() ?? new DOMMatrix();
  const by = (transform: DOMMatrix) => (point: Point) => {
    const { x, y } = new DOMPoint(...point).matrixTransform(transform);
    return [x, y];
  };
  return {
    painter: (figure.item.fitting as Layout).painter,
    toWindow: by(matrix),
    toPlot: by(matrix.inverse()),
  };
}

/** What a click at a place of the window means: a point, or else a place on a curve, or else coordinates. With a `kind`, the nearest of that. */
export function anchorAt(figure: FigureElement, x: number, y: number, kind?: Anchor['kind']): Anchor {
  const { painter, toPlot } = screenOf(figure);
  const { item, ...picked } = pick(painter, toPlot([x, y]), kind);
  return { element: elementOf(item), ...picked };
}

/** The child that is drawn at a place of the window. */
export function childAt(figure: FigureElement, x: number, y: number): Element | null {
  const { painter, toPlot } = screenOf(figure);
  const child = childUnder(painter, toPlot([x, y]));
  return child ? elementOf(child) : null;
}

/** Where in the window a point is, or the box around what a child draws. It is `null` for one that draws nothing. */
export function boxOnScreen(figure: FigureElement, what: Point | Element): DOMRect | null {
  const { painter, toWindow } = screenOf(figure);
  const pixels = Array.isArray(what)
    ? [painter.view.value.toPixel(what)]
    : outlineOf(painter, itemOf(what) as PlotItem).flat();
  if (!pixels.length) return null;
  const [[left, top], [right, bottom]] = boxOf(pixels).map(toWindow);
  return new DOMRect(left, top, right - left, bottom - top);
}

/** A figure's points and those of its construction, with the anchors that name them. */
export const namesOf = (figure: FigureElement): NamedPlace[] => structuredClone(namedPlacesOf(figure.item));

/** The layers that are on, and those that can show something on this figure. */
export function layersOf({ item }: FigureElement): { on: Layer[]; usable: Layer[] } {
  const { shape, layers } = item;
  const view = shape.points.length ? fitView({ points: placesOf(shape) }, {}, NATURAL_SIZE) : undefined;
  const isUsable = (layer: Layer) => {
    if (layers.has(layer) || UNDRAWN.includes(layer) || !view) return true;
    if (OF_SOME_CURVES.includes(layer) && shape.type === 'curve') return true;
    const { paths, requests, labels } = paintLayer(view, item, layer, undefined);
    return paths.length + requests.length + labels.length > 0;
  };
  return {
    on: LAYER_NAMES.filter((layer) => layers.has(layer)),
    get usable() {
      return LAYER_NAMES.filter(isUsable);
    },
  };
}

const SETTINGS_OF_KEYS = { weights: /^weights?$/i, knots: /^knot(s|_?vector)$/i, degree: /^degree$/i };

/** The attributes that a text of points gives: `points`, and the `weights`, `knots` and `degree` that a NURBS library saves beside them. */
export function attributesIn(text: string): Record<string, string> {
  const others: Record<string, string> = {};
  const onOther = (key: string, value: string) => {
    const [name] = Object.entries(SETTINGS_OF_KEYS).find(([, pattern]) => pattern.test(key)) ?? [];
    const numbers = attempt(() => readNumbers(value));
    if (name && numbers?.length) others[name] = numbers.join(' ');
  };
  const read = attempt(() => readPointsAndNet(text, { warn() {}, onOther }));
  return read && !read.net && Object.keys(others).length
    ? { points: read.points.join(' '), ...others }
    : { points: text };
}
