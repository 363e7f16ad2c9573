// Whether the settings of an interpolating curve fit each other and its points.
import { attributeName } from '../../attributes/attribute.js';
import { checkCount } from '../../attributes/lists.js';
import type { Problem } from '../../attributes/problem.js';
import { pairwise, scale } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import type { Item } from '../../model/item.js';
import { unused } from '../../model/warnings.js';
import { InputError } from '../../notation/input-error.js';
import { checkDegree } from '../common/bezier-shape.js';
import {
  BACKWARD_SLOPE,
  CLOSED_GRAPH,
  CLOSED_HAS_NO_ENDS,
  needsMethod,
  TWO_SPACINGS,
  twoEndConditions,
  wrongDimension,
  wrongParameterCount,
  xNotIncreasing,
} from './errors.js';
import type { Interpolation } from './interpolants.js';

/** `points` is absent for the sample. */
type Given = Interpolation & { points?: Polygon; drawable: boolean };

/** What says how s steps, and what cannot go with it. */
function checkSpacing({ spacing, alpha, parameters, closed, drawable }: Given, points: Polygon): void {
  const refuse = (name: string, problem: string) => {
    throw new InputError(problem, name);
  };
  if (parameters && (alpha !== undefined || spacing !== 'uniform')) refuse('parameters', TWO_SPACINGS);
  const needed = points.length + Number(closed);
  if (parameters && (drawable ? parameters.length < needed : parameters.length !== needed)) {
    refuse('parameters', wrongParameterCount(parameters.length, points.length, closed));
  }
  if (spacing !== 'x') return;
  if (alpha !== undefined) refuse('alpha', TWO_SPACINGS);
  if (closed) refuse('closed', CLOSED_GRAPH);
  pairwise(points, ([before], [after]) => after <= before && refuse('points', xNotIncreasing(before, after)));
}

/** On a graph, s is x. A derivative may leave out its x, and is scaled to 1 in it. */
export function ofGraph(settings: Given, dimension: number): Given {
  const slope = (name: string, given?: Point) => {
    if (given?.length === dimension - 1) return [1, ...given];
    if (given && !(given[0] > 0)) throw new InputError(BACKWARD_SLOPE, name);
    return given && scale(given, 1 / given[0]);
  };
  const bend = (given?: Point) =>
    given && (given.length === dimension - 1 ? [0, ...given] : [0, ...given.slice(1)]);
  return {
    ...settings,
    tangents:
      settings.method === 'hermite'
        ? settings.tangents?.map((tangent) => slope('tangents', tangent)!)
        : undefined,
    startDerivative: slope('startDerivative', settings.startDerivative),
    endDerivative: slope('endDerivative', settings.endDerivative),
    startSecondDerivative: bend(settings.startSecondDerivative),
    endSecondDerivative: bend(settings.endSecondDerivative),
  };
}

export function checkInterpolation(settings: Given, points: Polygon): void {
  const { method, tangents } = settings;
  checkSpacing(settings, points);
  const stray = (['tension', 'bias', 'continuity'] as const).find((name) => settings[name]);
  if (stray && method !== 'catmull-rom') throw new InputError(needsMethod('catmull-rom'), stray);
  if (settings.ends === 'bessel' && method !== 'cubic' && method !== 'catmull-rom') {
    throw new InputError(needsMethod('cubic or catmull-rom'), 'ends');
  }
  const checkDimension = (name: string, given?: Point) => {
    if (given && given.length !== points[0].length) {
      throw new InputError(wrongDimension(given.length, points[0].length), name);
    }
  };
  if (method === 'lagrange') checkDegree(points);
  if (method === 'hermite') {
    // Only an author who gave the points can have left their tangents out by mistake.
    const expected = settings.points && !settings.drawable;
    checkCount(tangents ?? (expected ? [] : undefined), 'tangents', points.length);
    checkDimension('tangents', tangents?.[0]);
  }
  for (const end of ['start', 'end'] as const) {
    const [first, second] = [`${end}Derivative`, `${end}SecondDerivative`] as const;
    for (const name of [first, second]) checkDimension(name, settings[name]);
    if (settings[first] && settings[second]) {
      throw new InputError(twoEndConditions(attributeName(first)), second);
    }
  }
}

const END_CONDITIONS = ['startDerivative', 'endDerivative', 'startSecondDerivative', 'endSecondDerivative'];

/** Those that its method, or its being closed, has no use for. */
export function unusedSettings(item: Item): Problem[] {
  const { method, closed, ends } = item.settings;
  const hasEnds = method === 'cubic' || ends === 'bessel';
  return [
    ...unused(item, method === 'hermite' ? [] : ['tangents'], needsMethod('hermite')),
    ...(closed
      ? unused(item, ['ends', ...END_CONDITIONS], CLOSED_HAS_NO_ENDS)
      : unused(
          item,
          [...(hasEnds ? [] : ['ends']), ...(method === 'cubic' ? [] : END_CONDITIONS)],
          needsMethod('cubic'),
        )),
  ];
}
