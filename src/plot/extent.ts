// What a view has to hold. It depends on no parameter, so the view stands still during playback.
import { samplesOf } from '../geometry/search.js';
import { joined } from '../geometry/vector.js';
import { isItem } from '../items/item.js';
import type { Child, Item } from '../items/item.js';
import { curveSamples } from '../layers/common/extents.js';
import { LAYERS } from '../layers/index.js';
import type { Extent } from '../scene/view.js';
import { arrowsOf, tipOf } from '../shapes/points.js';
import { isFamily } from '../shapes/shape.js';

const WITH_EXTENT = LAYERS.filter(({ extent }) => extent);

const EMPTY_BOARD = [
  [0, 0],
  [10, 5],
];

function extentsOf({ shape, layers, settings }: Item): Extent[] {
  if (!shape.points.length) return [];
  const repeated: string[] = settings.repeat;
  // Several layers may ask for the same, which is then worked out once.
  const wanted = new Set(
    WITH_EXTENT.filter(({ name }) => layers.has(name) || repeated.includes(name)).map(
      ({ extent }) => extent!,
    ),
  );
  // A graph with axes of their own scales keeps its points apart, however high it swings.
  const isWhole = settings.spacing === 'x' && settings.aspect === 'fill';
  return [
    { points: shape.points },
    { points: arrowsOf(shape).map((arrow) => tipOf(shape, arrow)) },
    // Any other curve stays within the hull of its points.
    {
      points: isFamily(shape, 'interpolant') ? (isWhole ? samplesOf(shape.curve) : curveSamples(shape)) : [],
    },
    ...[...wanted].map((extent) => extent(shape, settings)),
  ];
}

export function extentOf(children: readonly Child[]): Extent {
  const extents = joined<Extent>(
    children.map((child) => (isItem(child) ? extentsOf(child) : [{ points: child.extent() }])),
  );
  const points = joined(extents.map((extent) => extent.points));
  const padded = joined(extents.map((extent) => extent.padded ?? []));
  // A board without points is there to be drawn on, whatever else it shows.
  const isEmpty = children.every((child) => !isItem(child) || !child.shape.points.length);
  return {
    points: isEmpty ? [...EMPTY_BOARD, ...points] : points,
    padded: padded.length ? padded : undefined,
  };
}
