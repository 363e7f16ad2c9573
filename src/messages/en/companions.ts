// The words of the companions.
import { count } from '../english.js';

export const companionWords = {
  noCurveYet: 'The figure has no curve yet.',
  notForSurface: (what: string) => `${what}: this applies to curves, and the figure is a surface.`,

  basisFunctions: 'Basis functions',
  basisTitle: (functions: number) => `Plot of ${count(functions, 'basis function')} against t`,
  basisName: (name: string, value: string) => `Basis function ${name}: ${value}`,
  knotName: (index: number, value: string, multiplicity: number) =>
    `Knot ${index} at ${value}, multiplicity ${multiplicity}`,
  lineAtT: 'Line at t',

  noBasisOfFit: (most: number) =>
    `The share of each point in a fit is worked out for at most ${most} points.`,
  noBasis: 'A monotone curve is no weighted sum of its points, so it has no basis functions.',
  noPieces: 'The limit of the four-point scheme is no polynomial anywhere, so it has no pieces to write out.',

  curvePlot: 'Plot against t',
  plotTitle: (names: string) => `Plot of ${names} against t`,
  speedSeries: 'speed',
  curvatureSeries: 'curvature',
  'arc-lengthSeries': 'arc length',

  hodograph: 'Hodograph',
  hodographTitle: (order: number, t: string, vector: string) =>
    `Hodograph: the ${order > 1 ? 'second' : 'first'} derivative, which is ${vector} at t = ${t}`,

  equations: 'Equations',
  lerpForm: 'Repeated interpolation',
  bernsteinForm: 'Bernstein form',
  polynomialForm: 'Polynomial form',
  matrixForm: 'Matrix form',
  derivativeForm: 'Derivative',
  conversionForm: 'Bézier points of the piece',
  systemForm: 'Linear system in the second derivatives',
  noSystem: 'Only an interpolating spline with the method cubic solves a linear system.',
  pieceOf: (piece: number, pieces: number) => `Piece ${piece} of ${pieces}`,
  tooLongToWrite: (most: number) =>
    `Too long to write out above degree ${most}. A curve-table lists the numbers.`,

  pointsTable: 'Points',
  constructionTable: 'Construction',
  segmentsTable: 'Bézier points of each piece',
  coefficientsTable: 'Coefficients of each piece',
  basisTable: 'Basis values',
  nodesTable: 'Nodes',
  atT: (title: string, t: string) => `${title} at t = ${t}`,
  atX: (title: string, x: string) => `${title} at x = ${x}`,
  xColumn: 'x',
  yColumn: 'y',
  zColumn: 'z',
  pointColumn: 'point',
  weightColumn: 'weight',
  levelColumn: 'level',
  indexColumn: 'index',
  pieceColumn: 'piece',
  powerColumn: 'power',
  nodeColumn: 'node',
  valueColumn: 'value',
  levelHeading: (level: number) => `level ${level}`,
  cellName: (column: string, row: string) => `${column} of ${row}`,
  cellProblem: (cell: string, problem: string) => `${cell}: ${problem}`,
  notANumber: (_text: string, problem: string) => problem,
  wouldMoveLocked: 'that would move a locked point.',
  pageOf: (page: number, pages: number) => `Page ${page} of ${pages}`,
  rowsNotPrinted: (rows: number) => `${count(rows, 'more row')} not printed`,
  previousPage: 'Previous page',
  nextPage: 'Next page',
  noNodes: 'The figure has no nodes. Give it samples.',
  noCoefficients: 'A rational curve is no polynomial, so it has no coefficients.',
};
