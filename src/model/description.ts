// An item in words and displayed numbers.
import { last } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { message, numerals } from '../messages/message.js';
import type { Message, Numerals, Phrase } from '../messages/message.js';
import { tuple } from '../notation/format.js';
import { readLabel, spokenName } from '../notation/label.js';
import { coordinateFormatOf } from '../shapes/format.js';
import { nameOf } from '../shapes/names.js';
import { isFamily } from '../shapes/shape.js';
import { computedFor } from '../signals.js';
import { isFigure } from './figure.js';
import type { Figure } from './figure.js';
import type { PlotItem } from './graphic.js';
import { shownIn, withLegend } from './tree.js';

/** More joints than this are too many to listen to. */
const MOST_JOINTS = 19;

/** More of a plot's children than this are too many as well. */
const MOST_CHILDREN = 20;

/** How the reader sees an item's coordinates, to so many decimals. */
export const coordinateFormat = (
  item: Figure,
  precision = item.settings.precision,
): ((x: number) => string) => coordinateFormatOf(item.shape, precision);

export const positionText = (item: Figure, point: Point, precision?: number): Numerals =>
  numerals(tuple(point.map(coordinateFormat(item, precision))));

export const pointName = ({ settings, shape }: Figure, index: number): string =>
  spokenName(nameOf(shape, settings, index));

const titleOf = ({ kind, shape, onBoard }: Figure): Message =>
  shape.type === 'incomplete' ? message(onBoard ? 'boardTitle' : 'frameTitle') : kind.title(shape);

/** One that has never worked draws nothing. */
const isBlank = (child: PlotItem): boolean =>
  isFigure(child) ? child.shape.type === 'incomplete' && !child.onBoard : child.isBlank;

/** What tells an overlay from the other curves in its plot. */
export const curveNameOf = (item: Figure): Phrase =>
  spokenName(readLabel(item.settings.legend)) || item.settings.label || titleOf(item);

function describeItem(item: Figure): Phrase {
  const { shape, settings } = item;
  if (settings.label) return settings.label;
  const { points } = shape;
  const [start, end] = [points[0], last(points)].map((point = []) => positionText(item, point));
  const title = withLegend(titleOf(item), settings.legend);
  const figure = item.usesParentPoints ? title : message('describeFigure', title, points.length, start, end);
  const joints = isFamily(shape, 'piecewise') ? shape.joints : [];
  return joints.length && joints.length <= MOST_JOINTS ? message('describeJoints', figure, joints) : figure;
}

/** The accessible name of an item with all that its plot shows. An author's `label` says it all. */
export const describe = computedFor((item: Figure): Phrase => {
  if (item.settings.label) return item.settings.label;
  const children = shownIn(item)
    .slice(1)
    .filter((child) => !isBlank(child));
  const described = children
    .slice(0, MOST_CHILDREN)
    .map((child) => (isFigure(child) ? describeItem(child) : child.description));
  if (children.length > MOST_CHILDREN)
    described.push(message('moreChildren', children.length - MOST_CHILDREN));
  const whole = describeItem(item);
  return described.length
    ? message(
        'describePlot',
        whole,
        described.reduce((a, b) => message('andAlso', a, b)),
      )
    : whole;
});

export function readoutOf(item: Figure): Message | undefined {
  const { kind, shape } = item;
  return shape.type === 'incomplete' ? undefined : kind.readout?.(shape, item.t);
}
