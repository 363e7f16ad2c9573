import { bernstein } from '../geometry/bezier.js';
import { continuityAt } from '../geometry/continuity.js';
import { evenSteps, locate, makeCurve } from '../geometry/curve.js';
import { smoothMoves } from '../geometry/smooth-moves.js';
import { last, pairwise, times } from '../geometry/vector.js';
import { MAX_BEZIER_DEGREE } from '../limits.js';
import { InputError } from '../notation/input-error.js';
import * as say from '../strings.js';
import { figureAttributes } from './attributes.js';
import { deCasteljauOn } from './bezier-model.js';
import { BASE_LAYERS } from './figure.js';
import type { FigureKind } from './figure.js';
import { MOST_LABELS } from './layers/polygon.js';
import * as read from './readers.js';

const attributes = {
  ...figureAttributes,
  degree: read.whole(3, 1, MAX_BEZIER_DEGREE),
  continuity: read.keyword('C0', ['C0', 'G1', 'C1', 'C2']),
  closed: read.flag,
};
export type PiecewiseBezierSettings = read.SettingsOf<typeof attributes>;

export const piecewiseBezier: FigureKind<PiecewiseBezierSettings> = {
  tag: 'piecewise-bezier',
  attributes,
  sample: [
    [0, 0],
    [0.5, 3],
    [2.5, 3.5],
    [3.5, 2],
    [4.5, 0.5],
    [6.5, 0],
    [7.5, 3],
  ],
  layers: () => [...BASE_LAYERS, 'joints'],
  least: ({ degree, closed }) => degree + +!closed,

  build({ degree, continuity, drawable, closed: wantsClosing, points: given }, points) {
    // The sample serves every degree, by leaving out what does not make a whole piece.
    const ends = +!wantsClosing;
    if (!given) points = points.slice(0, points.length - ((points.length - ends) % degree));
    const spare = (points.length - ends) % degree;
    if (spare && !drawable) {
      const fitting = [points.length - spare, points.length - spare + degree];
      throw new InputError(say.unevenPieces(points.length, degree, fitting), 'points');
    }

    // A board stays open until its last piece is complete.
    const closed = wantsClosing && !spare;
    const count = Math.floor((points.length - +!closed) / degree);
    const indexOf = (piece: number, i: number) => (piece * degree + i) % points.length;
    const pieces = times(count, (piece) => times(degree + 1, (i) => points[indexOf(piece, i)]));
    const curve = makeCurve(pieces, evenSteps(count));
    const joints = pairwise(closed ? [...pieces, pieces[0]] : pieces, continuityAt);
    const construction = deCasteljauOn(curve);

    return {
      title: say.piecewiseTitle(degree, count),
      points,
      closed,
      missing: spare && degree - spare,
      curve,
      joints,
      basisAt(t) {
        const [piece, u] = locate(curve.breaks, t);
        const values = points.map(() => 0);
        bernstein(degree, u).forEach((value, i) => (values[indexOf(piece, i)] += value));
        return values;
      },
      influences: (index, piece) => (index - piece * degree + points.length) % points.length <= degree,
      constructionAt: (t) => ({
        ...construction(t),
        index: (_, i) => indexOf(locate(curve.breaks, t)[0], i),
      }),
      moves: (index, to) => smoothMoves({ points, degree, closed }, index, to, continuity),
      painters: {
        joints(sketch) {
          const places = joints.map((_, i) => last(pieces[i]));
          sketch.squares(places, 'point', 11);
          joints.slice(0, MOST_LABELS).forEach(([text, sup], i) => {
            const ink = text + sup === 'C0' ? 'color1' : 'color2';
            const neighbours = [pieces[i][degree - 1], pieces[(i + 1) % count][1]];
            sketch.label(places[i], neighbours, { text, sup, ink, layer: 'joints', rank: 1, gap: 12 }, -1);
          });
        },
      },
    };
  },
};
