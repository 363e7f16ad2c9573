// What the kinds of surface have in common.
import { attribute } from '../../attributes/attribute.js';
import { figureAttributes, parameter, weights } from '../../attributes/figure-attributes.js';
import type { Layer } from '../../attributes/layer-names.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { diagonalOf } from '../../geometry/box.js';
import { clamp, distance } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { MAX_RESOLUTION, MAX_TRIANGLES } from '../../limits.js';
import * as errors from '../../messages/errors.js';
import type { Item } from '../../model/item.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { mesh } from '../../plot/layers/mesh.js';
import { labelsIfNamed } from './named-points.js';
import { tooManyTriangles } from './surface-errors.js';

loadedLayers.add(mesh);

export const surfaceAttributes = {
  ...figureAttributes,
  // A net cannot grow by one point.
  drawable: { ...figureAttributes.drawable, read: () => false },
};

export const USUAL_RESOLUTION = 12;

export const resolution = <Usual extends number | undefined>(usual: Usual) =>
  attribute(read.whole(usual, 1, MAX_RESOLUTION), 'drawing', {
    hasOtherDefaults: true,
    slider: () => ({ min: 1, max: 32, whole: true, usual: USUAL_RESOLUTION }),
  });

/** Those of a surface that is a function of `u` and `v`. */
export const mapAttributes = { weights, u: parameter, v: parameter };

export const SURFACE_LAYERS: Layer[] = ['curve', 'polygon', 'points', 'mesh'];

export const layersOfMap = (settings: {
  u?: number;
  v?: number;
  pointLabels?: readonly string[];
}): Layer[] => [
  ...SURFACE_LAYERS,
  ...labelsIfNamed(settings),
  ...((settings.u ?? settings.v) === undefined ? [] : (['point'] as const)),
];

export const drawableWarnings = ({ authored: { drawable } }: Item): Problem[] =>
  read.flag.read(drawable) ? [problemWith('drawable', errors.FOR_CURVES)] : [];

/** By default, several patches together have about so many squares. */
const USUAL_SQUARES = 1200;

export const usualResolution = (patchCount: number): number =>
  clamp(Math.floor(Math.sqrt(USUAL_SQUARES / patchCount)), 1, USUAL_RESOLUTION);

/** The highest `resolution` that stays within the limit on triangles. */
export const finestResolution = (patchCount: number): number =>
  Math.max(Math.floor(Math.sqrt(MAX_TRIANGLES / 2 / patchCount)), 1);

export function resolutionProblem(given: number | undefined, patchCount: number): Problem | undefined {
  const finest = finestResolution(patchCount);
  return given && given > finest ? problemWith('resolution', tooManyTriangles(finest)) : undefined;
}

/** As a share of the surface's size. Points that are closer are one, on a seam. */
const COINCIDENT = 1e-9;

/** Takes a point to a place, and those that coincide with it too, so that a seam stays closed. */
export function movedTogether(points: Polygon, index: number, to: Point): Polygon {
  const near = COINCIDENT * diagonalOf(points);
  return points.map((point) => (distance(point, points[index]) <= near ? to : point));
}
