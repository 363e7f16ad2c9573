import { attribute } from '../../attributes/attribute.js';
import type { Reader, ShapeSettings, Values } from '../../attributes/attribute.js';
import { closed, figureAttributes } from '../../attributes/figure-attributes.js';
import { readMatrix } from '../../attributes/matrix.js';
import { problemWith } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { bernstein } from '../../geometry/bezier.js';
import { betweenMovingPieces, continuityAt } from '../../geometry/continuity.js';
import { evenSteps, locate, makeCurve, tOnPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { lift, weigh } from '../../geometry/rational.js';
import { mixedMove, smoothMoves } from '../../geometry/smooth-moves.js';
import { add, sum, times } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_BEZIER_DEGREE, MAX_PATH_POINTS, MAX_POINTS } from '../../limits.js';
import * as errors from '../../messages/errors.js';
import { tooManyPoints } from '../../messages/errors.js';
import { message } from '../../messages/message.js';
import { BASE_LAYERS } from '../../model/kind.js';
import type { FigureKind } from '../../model/kind.js';
import { unused } from '../../model/warnings.js';
import { InputError } from '../../notation/input-error.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { joints } from '../../plot/layers/joints.js';
import type { PiecewiseShape } from '../../shapes/shape.js';
import { deCasteljauOn } from '../common/bezier-shape.js';
import { chainOf, jointsOf, layoutOfPath } from './chains.js';
import type { Subchain } from './chains.js';
import {
  C2_OF_ONE_DEGREE,
  FIXED_PIECES,
  PATH_CLOSES_ITSELF,
  PATH_HAS_DEGREES,
  pointsOfDegrees,
  pointsOfPath,
  unevenPieces,
} from './errors.js';

function checkDegrees(degrees: number[]): void {
  const wrong = degrees.find(
    (degree) => !Number.isInteger(degree) || degree < 1 || degree > MAX_BEZIER_DEGREE,
  );
  if (wrong !== undefined) throw new InputError(errors.outOfRange(String(wrong), 1, MAX_BEZIER_DEGREE));
  if (sum(degrees) >= MAX_POINTS) throw new InputError(tooManyPoints);
}

const path: Reader<string> = {
  ...read.text(''),
  read(value) {
    const text = String(value);
    return text.trim() && layoutOfPath(text) ? text : '';
  },
};

/** Those of a long path can be moved, and written beside it. */
const readPoints: Reader<Polygon>['read'] = (value, context) => readMatrix(value, context, MAX_PATH_POINTS);

const attributes = {
  ...figureAttributes,
  points: { ...figureAttributes.points, read: readPoints },
  degree: attribute(read.whole(3, 1, MAX_BEZIER_DEGREE), 'shape', { saved: true }),
  continuity: attribute(read.keyword('C0', ['C0', 'G1', 'C1', 'C2']), 'behaviour'),
  closed,
  degrees: attribute(read.numbers(checkDegrees), 'shape'),
  path: attribute(path, 'shape', { impliesPoints: true }),
  yAxis: { ...figureAttributes.yAxis, hasOtherDefaults: true },
};
type Settings = ShapeSettings<typeof attributes>;

const SAMPLE = [
  [0, 0],
  [0.5, 3],
  [2.5, 3.5],
  [3.5, 2],
  [4.5, 0.5],
  [6.5, 0],
  [7.5, 3],
];

const pointsOfOnePiece = ({ degree, closed }: Settings): number => (closed ? degree : degree + 1);

/** How many of `count` points are left over after the last whole piece. */
const spareOf = (count: number, settings: Settings): number =>
  Math.max(count - pointsOfOnePiece(settings), 0) % settings.degree;

/** How the points make pieces, and how many more the last piece on a drawing board needs. */
function arrange(
  settings: Settings,
  points: Polygon,
): { chains: Subchain[]; weights?: number[]; missing: number } {
  const { degree, degrees, path, closed, drawable } = settings;
  const { length } = points;
  if (path && degrees) throw new InputError(PATH_HAS_DEGREES, 'degrees');
  if (path && closed) throw new InputError(PATH_CLOSES_ITSELF, 'closed');
  if (path) {
    const layout = layoutOfPath(path);
    if (layout.points.length !== length)
      throw new InputError(pointsOfPath(length, layout.points.length), 'points');
    return { ...layout, missing: 0 };
  }
  if (length > MAX_POINTS) throw new InputError(tooManyPoints, 'points');
  if (degrees) {
    const needed = sum(degrees) + Number(!closed);
    if (needed !== length) throw new InputError(pointsOfDegrees(length, needed), 'degrees');
    return { chains: [chainOf(degrees, closed)], missing: 0 };
  }
  const spare = spareOf(length, settings);
  if (spare && !drawable) {
    throw new InputError(unevenPieces(length, degree, [length - spare, length - spare + degree]), 'points');
  }
  // A board stays open until its last piece is complete.
  const isClosed = closed && !spare;
  const count = Math.floor((isClosed ? length : length - 1) / degree);
  return {
    chains: [
      chainOf(
        times(count, () => degree),
        isClosed,
      ),
    ],
    missing: spare && degree - spare,
  };
}

function curveOf(chains: Subchain[], lifted: Polygon, rational: boolean): Curve {
  const pieces = chains.flatMap((chain) => chain.pieces.map((piece) => piece.map((i) => lifted[i])));
  let reached = 0;
  const starts = chains.map((chain) => (reached += chain.pieces.length) - chain.pieces.length);
  const curve: Curve = {
    ...makeCurve(pieces, evenSteps(pieces.length), rational),
    jumps: new Set(starts.slice(1)),
  };
  curve.loops = chains.flatMap(({ closed, pieces: { length } }, i): [number, number][] =>
    closed ? [[curve.breaks[starts[i]], tOnPiece(curve, starts[i] + length - 1, 1)]] : [],
  );
  return curve;
}

function sampleOf(settings: Settings): Polygon {
  const { path, degrees, closed } = settings;
  if (path) return layoutOfPath(path).points;
  if (!degrees) return SAMPLE.slice(0, SAMPLE.length - spareOf(SAMPLE.length, settings));
  return times(sum(degrees) + Number(!closed), (i) =>
    add(SAMPLE[i % SAMPLE.length], [9, 0], Math.floor(i / SAMPLE.length)),
  );
}

const fixesCount = ({ path, degrees }: Values): boolean => !!(path || degrees);

loadedLayers.add(joints);

export const piecewiseBezier: FigureKind<typeof attributes, PiecewiseShape> = {
  tag: 'piecewise-bezier',
  attributes,
  sample: sampleOf,
  // A path from a drawing program has too many points to name, and joints that are smooth only to a few digits.
  layers: ({ path }) => (path ? ['curve', 'polygon', 'points'] : [...BASE_LAYERS, 'joints']),
  defaults: ({ path }) => ({ yAxis: path ? 'down' : 'up' }),
  fewestPoints: (settings) =>
    settings.path || settings.degrees
      ? { count: 1 }
      : { count: pointsOfOnePiece(settings), degree: settings.degree },

  build(settings, points) {
    const { chains, weights, missing } = arrange(settings, points);
    const indices = chains.flatMap(({ pieces }) => pieces);
    const curve = curveOf(chains, lift(points, weights), !!weights);
    const construction = deCasteljauOn(curve);
    const joined = jointsOf(chains);
    const isArc = (piece: number) => indices[piece].some((i) => weights && weights[i] !== 1);
    const jointAt = ([before, after]: [number, number]) => {
      const continuity = continuityAt(curve.pieces[before], curve.pieces[after]);
      // The control points of an arc tell its direction, but not its speed.
      return continuity !== 'C0' && (isArc(before) || isArc(after)) ? 'G1' : continuity;
    };

    return {
      type: 'curve',
      family: 'piecewise',
      points,
      weights,
      closed: chains.length === 1 && chains[0].closed,
      degree: indices.every(({ length }) => length === indices[0].length) ? indices[0].length - 1 : undefined,
      missing,
      curve,
      indices,
      joined,
      joints: betweenMovingPieces(curve, joined).map(jointAt),
      basisAt(t) {
        const [piece, u] = locate(curve.breaks, t);
        const values = points.map(() => 0);
        bernstein(indices[piece].length - 1, u).forEach((value, i) => (values[indices[piece][i]] += value));
        return weigh(values, weights);
      },
      conversionOf: (piece) => indices[piece].map((i) => new Map([[i, 1]])),
      influences: (index, piece) => indices[piece].includes(index),
      constructionAt: (t) => ({
        ...construction(t),
        index: (_, i) => indices[locate(curve.breaks, t)[0]][i],
      }),
    };
  },

  title: ({ degree, indices: { length } }) =>
    degree ? message('piecewiseTitle', degree, length) : message('mixedTitle', length),

  problemOf: ({ degree, weights, curve }, { continuity }) =>
    continuity === 'C2' && (!degree || weights || curve.jumps?.size)
      ? problemWith('continuity', C2_OF_ONE_DEGREE)
      : undefined,

  fixesCount,

  warningsOf: (_, item) => unused(item, fixesCount(item.values) ? ['drawable'] : [], FIXED_PIECES),

  moves(shape, { continuity }, index, to) {
    const { points, degree, weights, curve, indices, joined, closed } = shape;
    if (degree && !weights && !curve.jumps?.size)
      return smoothMoves({ points, degree, closed }, index, to, continuity);
    const joints = joined.map((pieces) => pieces.map((piece) => indices[piece]));
    return [mixedMove(points, joints, index, to, continuity === 'C0' || !weights ? continuity : 'G1')];
  },
};
