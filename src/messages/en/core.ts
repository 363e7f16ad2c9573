// The words that every figure has.
import { count } from '../english.js';

export const coreWords = {
  // What the figures are called.
  bezierTitle: (degree: number, rational: boolean) =>
    `${rational ? 'Rational ' : ''}Bézier curve of degree ${degree}`,
  stepsTitle: (curve: string) => `De Casteljau’s construction on a ${curve}`,
  subdivisionTitle: (curve: string) => `Subdivision of a ${curve}`,
  splineTitle: (degree: number, pieces: number, rational: boolean) =>
    `${rational ? 'Rational ' : ''}B-spline of degree ${degree} in ${count(pieces, 'piece')}`,
  fitTitle: (degree: number, count: number) =>
    `Least-squares spline of degree ${degree} with ${count} control points`,
  interpolationTitle: (method: string) => `Interpolating curve (${method})`,
  piecewiseTitle: (degree: number, pieces: number) =>
    `${count(pieces, 'joined Bézier piece')} of degree ${degree}`,
  mixedTitle: (pieces: number) => `${count(pieces, 'Bézier piece')} of several degrees`,
  cornerCuttingTitle: (degree: number) => `Corner cutting towards a B-spline of degree ${degree}`,
  fourPointTitle: 'The four-point scheme and its limit',
  frameTitle: 'Figure',
  boardTitle: 'Drawing board',
  describeFigure: (title: string, points: number, first: string, last: string) =>
    `${title}, with ${count(points, 'point')}${points > 1 ? ` from ${first} to ${last}` : ''}`,
  describeJoints: (figure: string, joints: string[]) => `${figure}. Joints: ${joints.join(', ')}`,
  convergence: (nodes: number, bound: string) =>
    `${count(nodes, 'node')}; the polyline is within ${bound} of the curve`,

  // What else a plot shows.
  describePlot: (figure: string, children: string) => `${figure}. Also shown: ${children}`,
  andAlso: (some: string, another: string) => `${some}; ${another}`,
  moreChildren: (more: number) => `and ${more} more`,
  withLegend: (title: string, legend: string) => `${title} “${legend}”`,
  ofCurve: (name: string, curve: string) => `${name}, ${curve}`,

  // Handles and hints.
  handles: 'Movable parts. Arrow keys move one; Page Up and Page Down choose another.',
  pointName: (name: string, position: string) => `Point ${name} at ${position}`,
  vectorName: (name: string, vector: string) => `Derivative at ${name}: ${vector}`,
  pointOnRuler: 't on the ruler',
  pointOnCurve: 'Point on the curve, t',
  turnView: 'View in space. Arrow keys turn it.',
  viewTurned: (azimuth: string, elevation: string) => `Azimuth ${azimuth}°, elevation ${elevation}°`,
  board: 'Drawing board. Enter adds a point; Delete removes the one in focus.',
  picked: 'Click where it should go',
  pickedUp: (name: string) => `${name}, picked up. Arrow keys or a click move it; Space puts it down.`,
  putDown: (name: string) => `${name}, put down`,
  outOfView: (name: string) => `${name} is out of view`,
  removed: (name: string) => `${name} removed`,
  addPoints: (missing: number) => `Click to add ${count(missing, 'more point')}`,
  /** Where an argument is called `problem`, it is the author's message, which is in English. */
  refused: (problem: string) => problem,
  emptyBoard: 'Click anywhere to add a point',

  // Controls.
  turnLeft: 'Turn left',
  turnRight: 'Turn right',
  turnUp: 'Tilt up',
  turnDown: 'Tilt down',
  addPoint: 'Add point',
  removePoint: 'Remove point',
  levelOf: (level: number, levels: number) => `Level ${level} of ${levels}`,
  previousLevel: 'Previous level',
  nextLevel: 'Next level',
  depth: (depth: number) => `Depth ${depth}`,
  previousDepth: 'Previous depth',
  nextDepth: 'Next depth',
  insertKnot: 'Insert knot',
  elevateDegree: 'Elevate degree',
  undo: 'Undo',
  redo: 'Redo',
  copyAs: (format: string) => `Copy ${format}`,
  copied: 'Copied',
  notCopied: 'This page may not use the clipboard',
};
