// Puts each label in the nearest clear spot beside its point. A label with no such spot is dropped.
import type { Point } from '../geometry/vector.js';
import { memoize } from '../memoize.js';
import { MeasuredLabel } from './label-spots.js';
import type { LabelRequest, Spot } from './label-spots.js';
import { Occupancy } from './occupancy.js';
import type { Label, Path, Size } from './scene.js';

export type LabelPlacer = (requests: LabelRequest[], paths: Path[], size: Size) => Label[];

/** A label that stays the same from frame to frame is measured once. */
const measureOne = memoize((request: LabelRequest) => new MeasuredLabel(request));

/** In the order in which they choose. */
export const measure = (requests: LabelRequest[]): MeasuredLabel[] =>
  [...requests].sort((a, b) => a.rank - b.rank).map(measureOne);

export const anchorsOf = (labels: MeasuredLabel[]): Point[] =>
  labels.filter(({ request }) => !request.plain && !request.centered).map(({ request }) => request.anchor);

/** The spot of each label, taken in turn. */
export function chooseSpots(labels: MeasuredLabel[], occupancy: Occupancy): (Spot | undefined)[] {
  occupancy.anchors = anchorsOf(labels);
  return labels.map((label) => {
    const spot = label.clearSpot(occupancy);
    if (spot) occupancy.addLabel(label.boxAt(spot));
    return spot;
  });
}

/** For a still picture. The result depends on nothing but the picture. */
export const placeLabels: LabelPlacer = (requests, paths, size) => {
  if (!requests.length) return [];
  const labels = measure(requests);
  return chooseSpots(labels, new Occupancy(size, paths)).flatMap((spot, i) =>
    spot ? labels[i].labelsAt(spot) : [],
  );
};
