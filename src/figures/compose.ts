// From a figure's model to its scene.
import { boxOf, cornersOf } from '../geometry/box.js';
import { samplesOf } from '../geometry/search.js';
import { add, clamp, distance, same } from '../geometry/vector.js';
import { drawGrid } from '../scene/axes.js';
import { LAYERS } from '../scene/scene.js';
import type { Layer, Scene } from '../scene/scene.js';
import { Sketch, toScene } from '../scene/sketch.js';
import type { Extent, View } from '../scene/view.js';
import type { Painters, Subject } from './figure.js';
import { paintAxes } from './layers/backdrop.js';
import { paintConstruction, paintPoint } from './layers/construction.js';
import { paintCurvature, paintNormal, paintTangent } from './layers/differential.js';
import {
  paintBezierPoints,
  paintBounds,
  paintCurve,
  paintJoints,
  paintNodes,
  paintSegments,
} from './layers/pieces.js';
import { paintHull, paintLabels, paintPoints, paintPolygon } from './layers/polygon.js';

const PAINTERS: Painters = {
  grid: (sketch, { settings }) => drawGrid(sketch, settings.snap),
  axes: paintAxes,
  hull: paintHull,
  bounds: paintBounds,
  curvature: paintCurvature,
  polygon: paintPolygon,
  curve: paintCurve,
  segments: paintSegments,
  nodes: paintNodes,
  'bezier-points': paintBezierPoints,
  construction: paintConstruction,
  normal: paintNormal,
  tangent: paintTangent,
  joints: paintJoints,
  points: paintPoints,
  point: paintPoint,
  labels: paintLabels,
};

const MOVING: Layer[] = ['construction', 'normal', 'tangent', 'point'];

const EMPTY_BOARD = [
  [0, 0],
  [10, 5],
];

/** What the view has to hold. It does not depend on `t`, so the view stands still during playback. */
export function extentOf({ model, layers }: Subject): Extent {
  const { points, curve, vectors = [], interpolates } = model;
  if (!points.length) return { points: EMPTY_BOARD };
  const on = (...names: Layer[]) => names.some((name) => layers.has(name));
  const decorated = on('tangent', 'normal', 'curvature');
  const [low, high] = boxOf(points);
  // A polynomial of high degree may swing so far out that the points would shrink to a speck.
  const reach = distance(low, high);
  const near = (point: number[]) => point.map((x, k) => clamp(x, low[k] - reach, high[k] + reach));
  const samples = curve && (interpolates || decorated) ? samplesOf(curve).map(near) : undefined;
  const bezierPoints =
    interpolates && on('bezier-points', 'construction', 'hull') ? curve!.pieces.flat().map(near) : [];
  const tips = vectors.map(({ index, vector }) => add(points[index], vector));
  const floor = low[2] !== undefined && on('grid') ? cornersOf([low, [high[0], high[1], low[2]]]) : [];
  return {
    points: points.concat(samples ?? [], bezierPoints, tips, floor),
    roomy: decorated ? samples : undefined,
  };
}

/**
 * The scene at one moment. `painted` holds the layers of the last one, and is brought up to date.
 * While the view is the very same object, so is the model, and only the layers that depend on `t` are painted again.
 */
export function compose(subject: Subject, view: View, painted: Map<Layer, Sketch>): Scene {
  const { painters, moving } = subject.model;
  const sketches = LAYERS.filter((layer) => subject.layers.has(layer)).map((layer) => {
    const earlier = painted.get(layer);
    const still = !MOVING.includes(layer) && !moving?.includes(layer);
    if (still && earlier?.view === view) return earlier;
    const sketch = new Sketch(view, layer, same(view.key, earlier?.view.key) ? earlier : undefined);
    (painters?.[layer] ?? PAINTERS[layer])?.(sketch, subject);
    painted.set(layer, sketch);
    return sketch;
  });
  return toScene(sketches, view);
}
