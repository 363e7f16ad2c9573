// What a view has to hold. It depends on no parameter, so the view stands still during playback.
import type { Layer } from '../attributes/layer-names.js';
import { samplesOf } from '../geometry/search.js';
import { joined, same } from '../geometry/vector.js';
import { constructions } from '../model/derived.js';
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import type { PlotItem } from '../model/graphic.js';
import { shownIn } from '../model/tree.js';
import { placeInSpace } from '../scene/view.js';
import type { Extent } from '../scene/view.js';
import { arrowsOf, hasPositiveWeights, isInSpace, placesOf, tipOf } from '../shapes/points.js';
import { isFamily } from '../shapes/shape.js';
import { computedFor } from '../signals.js';
import { editorOf } from './editor.js';
import { curveSamples } from './layers/common/extents.js';
import { loadedLayers } from './layers/index.js';

const EMPTY_BOARD = [
  [0, 0],
  [10, 5],
];

const goalsOf = computedFor(
  (figure: Figure) => editorOf(figure).emphases.flatMap(({ goals }) => goals?.() ?? []),
  same,
);

function extentsOfFigure(figure: Figure): Extent[] {
  const swept = figure.isDerived && constructions.value?.sweepOf(figure.pointsOwner);
  if (swept) return [{ points: swept }];
  const { shape, layers, settings } = figure;
  if (!shape.points.length) return [];
  const repeated: string[] = settings.repeat;
  // Several layers may ask for the same, which is then worked out once.
  const wanted = new Set(
    loadedLayers.all.flatMap(({ name, extent }) =>
      extent && (layers.has(name as Layer) || repeated.includes(name)) ? extent : [],
    ),
  );
  // A graph with axes of their own scales keeps its points apart, however high it swings.
  const isWhole = settings.spacing === 'x' && settings.aspect === 'fill';
  return [
    { points: placesOf(shape) },
    { points: (shape.type === 'surface' && shape.reach) || [] },
    { points: arrowsOf(shape).map((arrow) => tipOf(shape, arrow)) },
    { points: shape.type !== 'curve' || hasPositiveWeights(shape) ? [] : curveSamples(shape) },
    // Any other curve stays within the hull of its points.
    {
      points: isFamily(shape, 'interpolant') ? (isWhole ? samplesOf(shape.curve) : curveSamples(shape)) : [],
    },
    { points: isInSpace(shape) ? goalsOf(figure).map(placeInSpace) : goalsOf(figure) },
    ...[...wanted].map((extent) => extent(shape, settings)),
  ];
}

export const extentsOf = computedFor((item: PlotItem): Extent[] =>
  isFigure(item) ? extentsOfFigure(item) : [{ points: item.extent() }],
);

/** That of all that a figure's plot shows. */
export const extentOf = computedFor((figure: Figure): Extent => {
  const items = shownIn(figure);
  const extents = joined(items.map(extentsOf));
  const points = joined(extents.map((extent) => extent.points));
  const padded = joined(extents.map((extent) => extent.padded ?? []));
  // A board without points is there to be drawn on, whatever else it shows.
  const isEmpty = items.every((item) => !isFigure(item) || item.isDerived || !item.shape.points.length);
  return {
    points: isEmpty ? [...EMPTY_BOARD, ...points] : points,
    padded: padded.length ? padded : undefined,
  };
});
