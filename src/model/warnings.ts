// What draws, but perhaps not as its author meant.
import { attributeName } from '../attributes/attribute.js';
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { first, last, same } from '../geometry/vector.js';
import { isInSpace } from '../shapes/points.js';
import { computedFor } from '../signals.js';
import { constructions } from './derived.js';
import { decidingOverlays, isFigure, PARAMETERS } from './figure.js';
import type { Figure, Parameter } from './figure.js';
import type { Item } from './item.js';
import { stagesOf } from './tree.js';
import * as say from '../messages/warnings.js';

/** A plot has these from its outermost figure. */
const OF_THE_PLOT = [
  'view',
  'aspect',
  'yAxis',
  'azimuth',
  'elevation',
  'up',
  'duration',
  'remember',
  'zoomable',
  'stage',
];
/** A plot has one pair of axes. */
const OF_THE_AXES = ['xTitle', 'yTitle'];

/** A warning for each of these settings that a figure has been given. */
export const unused = ({ own }: Item, names: string[], reason: string): Problem[] =>
  names
    .filter((name) => own.given.has(name) || !same(own.values[name], own.attributes[name]?.fallback))
    .map((name) => problemWith(attributeName(name), reason));

function ofOverlay(overlay: Figure): Problem[] {
  const { top, settings } = overlay;
  const names = [...OF_THE_PLOT, ...(top.layers.has('axes') ? OF_THE_AXES : [])];
  const differing = names.filter((name) => !same(settings[name], top.settings[name]));
  return [
    ...unused(overlay, differing, say.OF_THE_PLOT),
    ...unused(
      overlay,
      overlay.usesParentPoints || overlay.isDerived ? ['locked', 'drawable', 'confine'] : [],
      say.NO_OWN_POINTS,
    ),
  ];
}

function ofOutermost(figure: Figure): Problem[] {
  const { authored, shape, shared } = figure;
  const hasOtherPoints =
    shared.root !== figure &&
    authored.points &&
    String(authored.points) !== String(shared.root?.authored.points);
  const ofOtherDimension = isInSpace(shape)
    ? unused(
        figure,
        ['yAxis', 'drawable', ...(shape.points[0].length > 2 ? ['confine'] : [])],
        say.ONLY_IN_THE_PLANE,
      )
    : unused(figure, shape.points.length ? ['azimuth', 'elevation'] : [], say.ONLY_IN_SPACE);
  const [{ stage }, { length }] = [figure.settings, stagesOf(figure)];
  return [
    ...(hasOtherPoints ? [problemWith('points', say.POINTS_OF_LEADER)] : []),
    ...(stage > length ? [problemWith('stage', say.clamped(stage, [0, length]))] : []),
    ...ofOtherDimension,
  ];
}

function ofParameter(figure: Figure, name: Parameter): Problem | undefined {
  const own = figure.authoredParameters[name];
  if (own === undefined || figure.shape.type === 'incomplete') return undefined;
  const givers = [...(figure.shared.trees as Figure[]), decidingOverlays(figure.shared)[name]];
  const winner = givers.find((one) => one?.authoredParameters[name] !== undefined) ?? figure;
  const used = winner.authoredParameters[name]!;
  if (own !== used && (name !== 't' || own !== figure.tLike(winner, used)))
    return problemWith(name, say.otherParameter(name, used));
  const [start, end] = figure.domainOf(name);
  return own < start || own > end ? problemWith(name, say.clamped(own, [start, end])) : undefined;
}

function ofPoints({ shape: { points }, own: { values }, settings, onBoard }: Figure): Problem[] {
  const { length } = points;
  if (onBoard || !length) return [];
  const labels = (values.pointLabels as string[] | undefined) ?? [];
  const isRepeated = values.closed && length > 2 && same(first(points), last(points));
  return [
    labels.length > length && problemWith('point-labels', say.pastLastPoint(length)),
    settings.locked?.some((index) => index >= length) && problemWith('locked', say.pastLastPoint(length)),
    isRepeated && problemWith('points', say.REPEATS_FIRST_POINT),
  ].filter((warning): warning is Problem => !!warning);
}

function ofFigure(figure: Figure): Problem[] {
  const { kind, shape } = figure;
  return [
    ...(figure.parent ? ofOverlay(figure) : ofOutermost(figure)),
    ...PARAMETERS.flatMap((name) => ofParameter(figure, name) ?? []),
    ...ofPoints(figure),
    ...(constructions.value?.warningsOf(figure) ?? []),
    ...((shape.type !== 'incomplete' && kind.warningsOf?.(shape, figure)) || []),
  ];
}

/** What does not fit a figure counts once the figure itself works. */
export const warningsOf = computedFor((item: Item): Problem[] => [
  ...item.warnings,
  ...(isFigure(item) && !item.problems.length ? ofFigure(item) : []),
]);
