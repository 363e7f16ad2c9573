// A profile of (radius, height), turned about the z axis from x towards y.
import { domainOf, evenSteps, locate, pointAt, pointOnPiece, stepsPerPiece } from '../../geometry/curve.js';
import type { Curve } from '../../geometry/curve.js';
import { frameOnPiece } from '../../geometry/frame.js';
import { samplesOf } from '../../geometry/search.js';
import { clamp, distance, first, last, mix, same, transpose } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { MAX_TRIANGLES } from '../../limits.js';
import { memoizeRecent, once } from '../../memoize.js';
import { facesOfGrid, meshOfGrids } from '../../shapes/faces.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape, Face, SurfaceMap, SurfaceShape, Tessellation } from '../../shapes/shape.js';
import { overRectangle } from '../common/net.js';
import { USUAL_RESOLUTION } from '../common/surface-kind.js';

/** What a stretch of the profile sweeps out. */
interface Band {
  profile: Polygon;
  /** A ring for each point of that stretch. */
  grid: Polygon[];
  faces: Face[];
}

export interface RevolvedShape extends SurfaceShape {
  profile: CurveShape;
  angle: number;
  /** Those that were last made, for the next shape to keep. */
  made: { bands: Band[] };
}

/** By default, the whole has no more squares. */
const USUAL_SQUARES = 2000;
const LINE_STEPS = 96;

/** @param turn In degrees. A whole turn ends exactly where it started. */
function turned([radius, height]: Point, turn: number): Point {
  const radians = ((turn % 360) * Math.PI) / 180;
  return [radius * Math.cos(radians), radius * Math.sin(radians), height];
}

/** Along ∂v × ∂u. On the axis, the radius has the sign that it has just beside it. */
function normalOf(curve: Curve, u: number, turn: number, angle: number): Point {
  const [piece, along] = locate(curve.breaks, u);
  const [outwards, upwards] = frameOnPiece(curve, piece, along).tangent;
  const [radius, height] = pointOnPiece(curve, piece, along);
  const beside = pointOnPiece(curve, piece, mix(along, along < 0.5 ? 1 : 0, 1e-4));
  const isOnAxis = Math.abs(radius) <= 1e-6 * distance(beside, [radius, height]);
  const sign = Math.sign(angle) * (Math.sign(isOnAxis ? beside[0] : radius) || 1);
  return turned([sign * upwards, -sign * outwards], turn);
}

function mapOf(profile: CurveShape, angle: number): SurfaceMap {
  const { curve } = profile;
  return {
    ...overRectangle({ u: domainOf(curve), v: [0, 1] }),
    pointAt: (u, v) => turned(pointAt(curve, u), v * angle),
    normalAt: (u, v) => normalOf(curve, u, v * angle, angle),
    basisAt: (u) => profile.basisAt(u),
    lineAt(parameter, value) {
      if (parameter === 'u')
        return evenSteps(LINE_STEPS).map((v) => turned(pointAt(curve, value), v * angle));
      const steps = stepsPerPiece(curve, LINE_STEPS);
      return curve.pieces.flatMap((_, piece) =>
        steps.map((u) => turned(pointOnPiece(curve, piece, u), value * angle)),
      );
    },
    constructionAt(u, v) {
      const levels = profile
        .constructionAt(u)
        .levels.map((level) => level.map((point) => turned(point, v * angle)));
      return levels.slice(1).map((dots, i) => ({ level: i + 1, lines: dots.length > 1 ? [dots] : [], dots }));
    },
  };
}

/** A stretch for each piece, with about `total` steps in all. Of more pieces than that, several make one step. */
function stretchesOf(curve: Curve, perPiece: number, total: number): Polygon[] {
  const { pieces, jumps } = curve;
  if (pieces.length > total && !jumps?.size)
    return [evenSteps(total).map((share) => pointAt(curve, mix(...domainOf(curve), share)))];
  const steps = evenSteps(clamp(Math.floor(total / pieces.length), 1, perPiece));
  return pieces.map((_, piece) => steps.map((u) => pointOnPiece(curve, piece, u)));
}

function tessellate({ profile, angle, made }: RevolvedShape, resolution: number | undefined): Tessellation {
  const { curve, closed } = profile;
  const perQuarter = resolution ?? USUAL_RESOLUTION;
  const turns = evenSteps(Math.ceil((perQuarter * Math.abs(angle)) / 90)).map((share) => share * angle);
  const total = Math.floor((resolution ? MAX_TRIANGLES / 2 : USUAL_SQUARES) / (turns.length - 1));
  // A profile of one or two pieces is as finely divided as one of three.
  const stretches = stretchesOf(curve, perQuarter * Math.ceil(3 / curve.pieces.length), total);
  const bands = (made.bands = stretches.map((stretch, i) => {
    const kept = made.bands.at(i);
    if (kept && kept.grid[0].length === turns.length && same(kept.profile, stretch)) return kept;
    const grid = stretch.map((point) => turns.map((turn) => turned(point, turn)));
    return { profile: stretch, grid, faces: facesOfGrid(grid) };
  }));
  const grids = bands.map(({ grid }) => grid);
  const sides =
    Math.abs(angle) < 360 ? grids.map(transpose).flatMap((lines) => [first(lines), last(lines)]) : [];
  return {
    faces: bands.flatMap(({ faces }) => faces),
    edges: () => [...(closed ? [] : [first(first(grids)), last(last(grids))]), ...sides],
    seams: once(() => (hasTruePieces(profile) ? grids.slice(closed ? 0 : 1).map(first) : [])),
    mesh: () => meshOfGrids(grids),
  };
}

export function revolvedShape(
  profile: CurveShape,
  angle: number,
  earlier: Partial<RevolvedShape>,
): RevolvedShape {
  const { points, weights, closed, curve } = profile;
  const shown = [...points.keys()];
  const staysInHull = profile.family !== 'interpolant' && !weights?.some((weight) => weight <= 0);
  const outline = staysInHull ? points : [...points, ...samplesOf(curve)];
  const shape: RevolvedShape = {
    type: 'surface',
    points,
    weights,
    profile,
    angle,
    made: { bands: earlier.angle === angle ? earlier.made!.bands : [] },
    places: points.map((point) => turned(point, 0)),
    // The axis stays in the middle, however far the profile is turned.
    reach: outline.flatMap((point) => [0, 90, 180, 270].map((turn) => turned(point, turn))),
    shown,
    netLines: [closed ? [...shown, 0] : shown],
    map: mapOf(profile, angle),
    tessellationAt: memoizeRecent(1, (resolution: number | undefined) => tessellate(shape, resolution)),
  };
  return shape;
}
