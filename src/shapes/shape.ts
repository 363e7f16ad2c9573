// A figure's mathematics, as built from its settings. It holds no words, no parameter and no view.
import type { Basis } from '../geometry/bspline.js';
import type { Construction } from '../geometry/construction.js';
import type { Continuity } from '../geometry/continuity.js';
import type { Curve } from '../geometry/curve.js';
import type { Mesh } from '../geometry/mesh.js';
import type { Equation } from '../geometry/spline-system.js';
import type { Point, Polygon } from '../geometry/vector.js';

export interface Refined {
  /** The polygon after the last round. */
  nodes(): Polygon;
  /** The one before, and where on it each node comes from. Nothing at depth 0. */
  earlier(): { polygon: Polygon; origins: Polygon } | undefined;
}

/** A cubic spline's equations in its second derivatives, which are with respect to s. */
export interface LinearSystem {
  equations: Equation[];
  solution: Polygon;
  /** The point that each unknown belongs to. */
  indices: number[];
}

/** What every curve can tell, whatever its family. */
interface AnyCurve {
  type: 'curve';
  points: Polygon;
  /** Undefined unless the curve is rational. */
  weights: number[] | undefined;
  closed: boolean;
  curve: Curve;
  /** Empty for a curve that is no weighted sum of its points. */
  basisAt(t: number): number[];
  /** The weight of each given point in each Bézier point of a piece, by its index. Absent where they have none. */
  conversionOf?(piece: number): Map<number, number>[];
  /** The `t` of its samples; and the points there, once their number has been given. */
  samples?: { parameters(): number[]; points(): Polygon };
  /** For a curve that a scheme refines a polygon towards. */
  refinement?: Refined;
  /** Whether a point acts on a piece. */
  influences(index: number, piece: number): boolean;
  constructionAt(t: number): Construction;
}

export interface BezierShape extends AnyCurve {
  family: 'bezier';
  /** Samples of the curve, if the figure takes any by a method of its own. */
  nodes?(): Polygon;
}

export interface SubdivisionShape extends AnyCurve {
  family: 'subdivision';
  depth: number;
  /** Whether the nodes are only the ends of the small polygons. */
  endsOnly: boolean;
  polygonsAt(t: number): Polygon[];
  nodesAt(t: number): Polygon;
}

export interface SplineShape extends AnyCurve, Basis {
  family: 'b-spline';
  /** The knot span of each piece. */
  spans: number[];
}

/** A given derivative, which stands on the point `index`. */
export interface Arrow {
  index: number;
  vector: Point;
}

/** The B-spline that comes nearest to some points. */
export interface Fit extends Basis {
  controlPoints: Polygon;
  /** The `t` of each point, and where the curve is then. */
  parameters: number[];
  feet(): Polygon;
}

/** The curve passes through the points, or near them, so its hull and construction are those of its Bézier pieces. */
export interface InterpolantShape extends AnyCurve {
  family: 'interpolant';
  method: string;
  arrows: Arrow[];
  /** Whether it is the graph of a function of x. */
  isGraph?: boolean;
  system?(): LinearSystem;
  fit?: Fit;
  /** Where its pieces only stand in for a curve that is no polynomial: how many there are from one point to the next. */
  piecesPerLeg?: number;
}

export interface PiecewiseShape extends AnyCurve {
  family: 'piecewise';
  /** Nothing where the pieces differ. */
  degree: number | undefined;
  /** The points of each piece, by their indices. */
  indices: number[][];
  joints: Continuity[];
  /** The piece that ends at each joint, and the one that starts there. */
  joined: [number, number][];
  /** How many more points the last piece on a drawing board needs. */
  missing: number;
}

export type CurveShape = BezierShape | SubdivisionShape | SplineShape | InterpolantShape | PiecewiseShape;

/** A flat, or nearly flat, convex piece of a surface. */
export interface Face {
  corners: Polygon;
  /** What it is lit by. Nothing in the plane. */
  normal?: Point;
  /** The patch that it is on, where patches may pass through each other. */
  patch?: number;
}

/** One colour's share of a surface's construction. */
export interface ConstructionPart {
  /** Counted from 1, for the colour. */
  level: number;
  lines: Polygon[];
  dots: Polygon;
}

/** A surface as a function of `u` and `v`. Of several patches, it is that of the one that is shown. */
export interface SurfaceMap {
  domain: Record<'u' | 'v', [number, number]>;
  /** The nearest parameters in the domain. One that is not given is in the middle. */
  within(u: number | undefined, v: number | undefined): [u: number, v: number];
  /** How far a parameter can go while the other has a value, if that is less than its domain. */
  rangeBeside?(other: number): [number, number];
  pointAt(u: number, v: number): Point;
  normalAt(u: number, v: number): Point;
  /** Each point's weight in `pointAt(u, v)`; or in the profile that is turned. */
  basisAt(u: number, v: number): number[];
  /** The points along which one parameter has a value. */
  lineAt(parameter: 'u' | 'v', value: number): Polygon;
  /** Up to a `step`, if it has steps. */
  constructionAt(u: number, v: number, step?: number): ConstructionPart[];
  /** From the control points to the single point, if the construction has one order. */
  levelsAt?(u: number, v: number): Polygon[];
}

/** A surface as it is drawn. It is worked out once, however the view turns. */
export interface Tessellation {
  faces: Face[];
  /** Whether it is closed and its faces look outwards, so that those which look away need not be drawn. */
  isSolid?: boolean;
  /** Its free edges; of several patches, those of the one that is shown. */
  edges(): Polygon[];
  /** Where its patches meet. */
  seams(): Polygon[];
  /** With shared vertices. */
  mesh(): Mesh;
}

/** All that a plot knows of a surface: a net, its points over a domain, and faces with normals. */
export interface SurfaceShape {
  type: 'surface';
  points: Polygon;
  weights: number[] | undefined;
  /** Where the points are in space, if they are those of a profile. */
  places?: Polygon;
  /** What the view has to hold besides them. */
  reach?: Polygon;
  /** The indices of the points that are shown, and those along each line of their net. */
  shown: number[];
  netLines: number[][];
  /** Those of a point's name, if it has more than its index. */
  scriptsOf?(index: number, firstIndex: number): [sub: string, sup?: string];
  /** Where it has several nets, of which the reader chooses one. */
  patches?: { count: number; chosen: number };
  /** A mesh that is refined has none. */
  map?: SurfaceMap;
  /** The vertices of a refined mesh. */
  nodes?(): Polygon;
  tessellationAt(resolution: number | undefined): Tessellation;
}

/** Too few points for the figure, as on a drawing board. */
interface IncompleteShape {
  type: 'incomplete';
  points: Polygon;
  missing: number;
}

export type Shape = CurveShape | SurfaceShape | IncompleteShape;

export const isFamily = <Family extends CurveShape['family']>(
  shape: Shape,
  family: Family,
): shape is Extract<CurveShape, { family: Family }> => shape.type === 'curve' && shape.family === family;

export const hasBasis = (shape: CurveShape): boolean =>
  !isFamily(shape, 'interpolant') || (shape.fit ? !!shape.conversionOf : shape.method !== 'monotone');

/** Whether its pieces are the curve itself. */
export const hasTruePieces = (shape: CurveShape): boolean =>
  !isFamily(shape, 'interpolant') || !shape.piecesPerLeg;
