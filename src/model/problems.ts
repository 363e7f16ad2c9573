// All that can be wrong with an item.
import { namesWhere } from '../attributes/attribute.js';
import type { Attributes } from '../attributes/attribute.js';
import { problemWith, toProblem } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { same } from '../geometry/vector.js';
import { MAX_CHILDREN } from '../limits.js';
import { memoize } from '../memoize.js';
import * as errors from '../messages/errors.js';
import { missingFeature } from '../notation/input-error.js';
import { Collection, isLoaded } from '../registry.js';
import { isInSpace } from '../shapes/points.js';
import { computedFor } from '../signals.js';
import { isFigure } from './figure.js';
import type { Figure } from './figure.js';
import { wholeTreeOf } from './item.js';
import type { Item } from './item.js';
import { mostRepeats, repeatsOf } from './sampling.js';
import { dimensionProblem } from './tree.js';

/** Finds a setting that does not fit a figure's shape or place, and leaves the rest of the figure as it is. */
export interface Check {
  name: string;
  problemOf(figure: Figure): Problem | undefined;
}

export const checks = new Collection<Check>('checks');

const FOR_CURVES = ['samples', 'repeat', 'pace', 'offset'];

const isGiven = ({ settings, own }: Item, name: string): boolean =>
  !same(settings[name], own.attributes[name].fallback);

function highlightProblem({
  settings: { highlight },
  shape: { points },
  onBoard,
}: Figure): Problem | undefined {
  if (highlight === undefined || highlight < points.length || onBoard) return undefined;
  return problemWith('highlight', errors.noSuchPoint(highlight, points.length));
}

/** What asks for a curve, or for one in the plane, or for more than can be drawn. */
function curveProblem(figure: Figure): Problem | undefined {
  const { settings, shape } = figure;
  const forCurves = shape.type === 'surface' && FOR_CURVES.find((name) => isGiven(figure, name));
  if (forCurves) return problemWith(forCurves, errors.FOR_CURVES);
  if (settings.offset && isInSpace(shape)) return problemWith('offset', errors.FOR_THE_PLANE);
  if (shape.type !== 'curve' || !settings.repeat.length) return undefined;
  const [count, most] = [repeatsOf(settings), mostRepeats(shape, settings.repeat)];
  return count > most ? problemWith('samples', errors.tooManyRepeats(count, most)) : undefined;
}

function placeProblem(figure: Figure): Problem | undefined {
  if (figure.parent) return figure.settings.for ? problemWith('for', errors.OVERLAY_FOLLOWS) : undefined;
  const isOverfull = wholeTreeOf(figure).length > MAX_CHILDREN + 1;
  return isOverfull ? problemWith(figure.tag, errors.tooManyChildren) : undefined;
}

const namesThatNeedFeatures = memoize((attributes: Attributes) =>
  namesWhere(attributes, ({ needs }) => needs),
);

function featureProblems(item: Item): Problem[] {
  const { attributes } = item.own;
  return namesThatNeedFeatures(attributes)
    .filter((name) => isGiven(item, name) && !isLoaded(attributes[name].needs!))
    .map((name) => toProblem(missingFeature(attributes[name].needs!, 'it'), name));
}

function problemsOfWorkingFigure(figure: Figure): Problem[] {
  const { kind, shape, settings } = figure;
  return [
    highlightProblem(figure),
    ...checks.all.map(({ problemOf }) => problemOf(figure)),
    dimensionProblem(figure),
    curveProblem(figure),
    shape.type === 'incomplete' ? undefined : kind.problemOf?.(shape, settings),
    placeProblem(figure),
  ].filter((problem) => !!problem);
}

/** What does not fit a figure counts once the figure itself works. */
export const problemsOf = computedFor((item: Item): Problem[] => {
  const { problems } = item;
  if (problems.length) return problems;
  return [...(isFigure(item) ? problemsOfWorkingFigure(item) : []), ...featureProblems(item)];
});
