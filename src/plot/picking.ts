// What is under a pixel of a plot.
import { bezierPoint } from '../geometry/bezier.js';
import { evenSteps, pointAt } from '../geometry/curve.js';
import { minimize } from '../geometry/search.js';
import { clamp, distance, dot, indexOfLeast, lerp, pairwise, subtract } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { isNamedPoint, nameOfChild } from '../model/expressions/names.js';
import { NOW } from '../model/expressions/when.js';
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import type { PlotItem } from '../model/graphic.js';
import { shownIn } from '../model/tree.js';
import { leadingPlace } from '../notation/format.js';
import { spokenName } from '../notation/label.js';
import type { Path } from '../scene/scene.js';
import { levelNameOf } from '../shapes/derived-names.js';
import { ownNameOf, usualNameOf } from '../shapes/names.js';
import { placesOf } from '../shapes/points.js';
import { REACH } from './handles.js';
import type { Painter } from './painter.js';
import { placeUnder, snapped } from './placement.js';

/** A point of a figure, or of its construction at `t`. */
export interface NamedPlace {
  /** 0 for the points themselves. */
  level: number;
  index: number;
  /** Each is an anchor. The first is the one to write. */
  names: string[];
  point: Point;
}

export interface Picked {
  /** The figure, overlay or computed point that it is on. */
  item: PlotItem;
  kind: 'point' | 'curve' | 'place';
  /** As that figure would have it: a name, `t=0.3`, or coordinates. */
  anchor: string;
  point: Point;
  /** Of one of a figure's own points. */
  index?: number;
}

/** How near a line a pixel is on it. */
const ON_LINE = 8;
/** A name that an expression can hold. */
const ONE_WORD = /^\p{L}[\p{L}\p{M}\d^\u2032]*$/u;
const STEPS = evenSteps(12);

export function namedPlacesOf({ shape, settings, t }: Figure): NamedPlace[] {
  const owns = shape.points.map((_, i) => ownNameOf(settings, i)).map((own) => own?.text && spokenName(own));
  const points = placesOf(shape).map((point, index) => {
    const [own, usual] = [owns[index], spokenName(usualNameOf(shape, settings, index))];
    const isUsable = own && ONE_WORD.test(own) && own !== 't' && owns.indexOf(own) === index;
    const names = !own ? [usual] : isUsable ? [own, ...(owns.includes(usual) ? [] : [usual])] : [usual, own];
    return { level: 0, index, point, names };
  });
  if (shape.type !== 'curve') return points;
  const { levels, index: indexOf } = shape.constructionAt(t);
  const constructed = levels.slice(1).flatMap((list, k) =>
    list.map((point, i) => {
      const [level, index] = [k + 1, indexOf(k + 1, i)];
      return { level, index, point, names: [spokenName(levelNameOf(shape, settings, level, index))] };
    }),
  );
  return [...points, ...constructed];
}

function pointsOf(item: PlotItem): Picked[] {
  if (isNamedPoint(item)) {
    const point = NOW.valueOf(item);
    return point ? [{ item, kind: 'point', anchor: nameOfChild(item), point }] : [];
  }
  if (!isFigure(item)) return [];
  const { shape, layers, t } = item;
  const isShown = ({ level, index }: NamedPlace) =>
    level
      ? layers.has('construction')
      : layers.has('points') && (shape.type !== 'surface' || shape.shown.includes(index));
  const named = namedPlacesOf(item)
    .filter(isShown)
    .map(({ level, index, names, point }): Picked => ({
      item,
      kind: 'point',
      anchor: names[0],
      point,
      index: level ? undefined : index,
    }));
  const isMoving = shape.type === 'curve' && layers.has('point');
  return isMoving ? [{ item, kind: 'point', anchor: 't', point: pointAt(shape.curve, t) }, ...named] : named;
}

function nearestOnCurve(item: PlotItem, gap: (point: Point) => number): Picked[] {
  if (!isFigure(item) || item.shape.type !== 'curve') return [];
  const [start, end] = item.domain;
  const [rounded] = snapped([minimize(item.shape.curve, gap)], leadingPlace((end - start) / 1000));
  const t = clamp(rounded, start, end);
  return [{ item, kind: 'curve', anchor: `t=${t}`, point: pointAt(item.shape.curve, t) }];
}

/** What a click means: a point, or else a place on a curve, or else coordinates. Only what is of the `kind` counts, if one is given. */
export function pick({ root, view: { value: view } }: Painter, pixel: Point, kind?: Picked['kind']): Picked {
  const gap = (point: Point) => distance(view.toPixel(point), pixel);
  const nearest = (some: Picked[], reach: number) => {
    const found = some.at(indexOfLeast(some, ({ point }) => gap(point)));
    return found && gap(found.point) < reach ? found : undefined;
  };
  const items = shownIn(root);
  const onPoint = kind && kind !== 'point' ? undefined : nearest(items.flatMap(pointsOf), REACH);
  const curves =
    onPoint || (kind && kind !== 'curve') ? [] : items.flatMap((item) => nearestOnCurve(item, gap));
  const point = placeUnder(view, { snap: root.settings.snap }, pixel);
  return (
    onPoint ??
    nearest(curves, kind ? Infinity : ON_LINE) ?? { item: root, kind: 'place', anchor: point.join(), point }
  );
}

/** Polylines in pixels. A dot is one of a single point. */
function linesOf({ form, runs }: Path): Polygon[] {
  if (form === 'dots') return runs.flat().map((point) => [point]);
  if (form === 'beziers') return runs.map((run) => STEPS.map((share) => bezierPoint(run, share)));
  return form === 'areas' ? runs.map((run) => [...run, run[0]]) : runs;
}

/** All that an item draws, as polylines in pixels. A label counts as the place that it is about. */
export const outlineOf = (painter: Painter, item: PlotItem): Polygon[] =>
  painter.shown
    .filter((painting) => painting.item === item && !['grid', 'axes'].includes(painting.layer))
    .flatMap(({ sketch: { value: sketch } }) => [
      ...sketch.paths.flatMap(linesOf),
      ...sketch.requests.map(({ anchor }) => [anchor]),
      ...sketch.labels.map(({ at }) => [at]),
    ]);

function gapToLine(line: Polygon, pixel: Point): number {
  const gaps = pairwise(line, (a, b) => {
    const along = subtract(b, a);
    return distance(pixel, lerp(a, b, clamp(dot(subtract(pixel, a), along) / dot(along, along) || 0, 0, 1)));
  });
  // What is small is harder to hit, and so reaches further.
  return line.length === 1
    ? distance(pixel, line[0]) - ON_LINE
    : gaps.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The child whose drawing is nearest to a pixel, if that is on it. */
export function childUnder(painter: Painter, pixel: Point): PlotItem | undefined {
  const children = shownIn(painter.root).slice(1).reverse();
  const gaps = children.map((child) =>
    outlineOf(painter, child).reduce((least, line) => Math.min(least, gapToLine(line, pixel)), Infinity),
  );
  const nearest = indexOfLeast(gaps, (gap) => gap);
  return gaps[nearest] < ON_LINE ? children[nearest] : undefined;
}
