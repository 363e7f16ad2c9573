// A B-spline or NURBS surface, as Bézier patches.
import { basisOfSpan, bezierOfSpan, deBoorRatio } from '../../geometry/bspline.js';
import type { Basis } from '../../geometry/bspline.js';
import { evenSteps, locate } from '../../geometry/curve.js';
import { patchNormal, patchPoint } from '../../geometry/patch.js';
import { lift, weigh } from '../../geometry/rational.js';
import { first, last, mix, pairwise, same, times, transpose } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { memoizeRecent, once } from '../../memoize.js';
import { meshOfGrids, sidesOf } from '../../shapes/faces.js';
import type { SurfaceMap, SurfaceShape, Tessellation } from '../../shapes/shape.js';
import { constructionOn, meshedPatch } from '../common/meshed-patch.js';
import type { MeshedPatch } from '../common/meshed-patch.js';
import { netOf, overRectangle, reachOf } from '../common/net.js';
import { finestResolution, usualResolution } from '../common/surface-kind.js';

/** One of the two directions of the net. */
export interface Direction extends Basis {
  /** Its points. */
  count: number;
  closed: boolean;
  spans: number[];
}

/** A patch, and the points that govern it. */
interface Cell {
  governing: Polygon[];
  patch: MeshedPatch;
}

export interface SplineSurfaceShape extends SurfaceShape {
  u: Direction;
  v: Direction;
  /** A row for each span of v. */
  cells: Cell[][];
  patchCount: number;
}

/** About so many steps make a line across the whole surface. */
const LINE_STEPS = 96;

const breaksOf = ({ knots, spans }: Direction): number[] => [
  ...spans.map((span) => knots[span]),
  knots[last(spans) + 1],
];

/** The indices of the points that act on a span. A closed direction runs on over its first points again. */
const indicesOf = ({ degree, count }: Direction, span: number): number[] =>
  times(degree + 1, (i) => (span - degree + i) % count);

function basisAlong(direction: Direction, t: number): number[] {
  const span = direction.spans[locate(breaksOf(direction), t)[0]];
  const [values, indices] = [times(direction.count, () => 0), indicesOf(direction, span)];
  basisOfSpan(direction, span, t).forEach((value, i) => (values[indices[i]] += value));
  return values;
}

/** Local control: on the same knots, a patch of the `earlier` shape holds until a point that governs it moves. */
function cellsOf(
  lifted: Polygon,
  rational: boolean,
  u: Direction,
  v: Direction,
  earlier: Partial<SplineSurfaceShape>,
): Cell[][] {
  const isOnSameKnots = same(
    [u.knots, v.knots, rational],
    [earlier.u?.knots, earlier.v?.knots, !!earlier.weights],
  );
  return v.spans.map((spanV, j) =>
    u.spans.map((spanU, i) => {
      const governing = indicesOf(v, spanV).map((row) =>
        indicesOf(u, spanU).map((column) => lifted[row * u.count + column]),
      );
      const kept = isOnSameKnots ? earlier.cells?.[j]?.[i] : undefined;
      if (kept && same(kept.governing, governing)) return kept;
      const alongRows = governing.map((row) => bezierOfSpan(u, spanU, row));
      const rows = transpose(transpose(alongRows).map((column) => bezierOfSpan(v, spanV, column)));
      return { governing, patch: meshedPatch({ rows, rational }, undefined) };
    }),
  );
}

function mapOver(cells: Cell[][], weights: number[] | undefined, u: Direction, v: Direction): SurfaceMap {
  const breaks = { u: breaksOf(u), v: breaksOf(v) };
  const place = (s: number, t: number) => {
    const [[i, across], [j, along]] = [locate(breaks.u, s), locate(breaks.v, t)];
    return { ...cells[j][i], i, j, across, along };
  };
  const on = (ask: typeof patchPoint) => (s: number, t: number) => {
    const { patch, across, along } = place(s, t);
    return ask(patch, across, along);
  };
  const pointAt = on(patchPoint);
  return {
    ...overRectangle({ u: [first(breaks.u), last(breaks.u)], v: [first(breaks.v), last(breaks.v)] }),
    pointAt,
    normalAt: on(patchNormal),
    basisAt(s, t) {
      const alongRow = basisAlong(u, s);
      return weigh(
        basisAlong(v, t).flatMap((share) => alongRow.map((value) => share * value)),
        weights,
      );
    },
    lineAt(parameter, value) {
      const others = breaks[parameter === 'u' ? 'v' : 'u'];
      const steps = evenSteps(Math.max(Math.ceil(LINE_STEPS / (others.length - 1)), 2)).slice(1);
      const values = [
        others[0],
        ...pairwise(others, (a, b) => steps.map((share) => mix(a, b, share))).flat(),
      ];
      return values.map((other) => (parameter === 'u' ? pointAt(value, other) : pointAt(other, value)));
    },
    constructionAt(s, t) {
      const { governing, i, j } = place(s, t);
      return constructionOn(
        { rows: governing, rational: !!weights },
        deBoorRatio(u, u.spans[i], s),
        deBoorRatio(v, v.spans[j], t),
      );
    },
  };
}

function tessellate(cells: Cell[][], u: Direction, v: Direction, resolution: number): Tessellation {
  const parts = cells.map((row) => row.map(({ patch }) => patch.at(resolution)));
  /** The sides of the patches that are on the surface's edge, or else those that are not. Of two that meet, one counts. */
  const sides = (onEdge: boolean) =>
    parts.flatMap((row, j) =>
      row.flatMap(({ grid }, i) => {
        const [startV, endV, startU, endU] = sidesOf(grid);
        const starts = [startV, startU].filter((_, k) => onEdge === (k ? !i && !u.closed : !j && !v.closed));
        const ends = [endV, endU].filter(
          (_, k) => onEdge && (k ? i === row.length - 1 && !u.closed : j === parts.length - 1 && !v.closed),
        );
        return [...starts, ...ends];
      }),
    );
  return {
    faces: parts.flat().flatMap(({ faces }) => faces()),
    edges: once(() => sides(true)),
    seams: once(() => sides(false)),
    mesh: () => meshOfGrids(parts.flat().map(({ grid }) => grid)),
  };
}

export function splineSurfaceShape(
  points: Polygon,
  weights: number[] | undefined,
  [u, v]: Direction[],
  earlier: Partial<SplineSurfaceShape>,
): SplineSurfaceShape {
  const cells = cellsOf(lift(points, weights), !!weights, u, v, earlier);
  const [map, patchCount] = [mapOver(cells, weights, u, v), u.spans.length * v.spans.length];
  return {
    type: 'surface',
    points,
    weights,
    u,
    v,
    cells,
    patchCount,
    map,
    ...netOf({ patches: 1, rows: v.count, columns: u.count }, { closedU: u.closed, closedV: v.closed }),
    reach: reachOf(points, weights, map),
    tessellationAt: memoizeRecent(1, (given: number | undefined) =>
      tessellate(cells, u, v, Math.min(given ?? usualResolution(patchCount), finestResolution(patchCount))),
    ),
  };
}
