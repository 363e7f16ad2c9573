// Every word that a reader or an author sees. Each is an export of its own, so a bundle carries only those it uses.

import { MAX_BRACKET_DEPTH, MAX_MAGNITUDE, MAX_POINTS, MAX_TEXT_LENGTH } from './limits.js';

const number = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (value: number, noun: string): string => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

// Attributes that cannot be used. The attribute's name goes in front.

export const aboutAttribute = (attribute: string, problem: string): string => `${attribute}: ${problem}`;
export const unknownKeyword = (
  text: string,
  nearest: string | undefined,
  options: readonly string[],
): string =>
  `${quote(text)} is unknown. ${nearest ? `Did you mean ${quote(nearest)}? ` : ''}The choices are ${options.join(', ')}.`;
export const outOfRange = (text: string, least: number, most: number): string =>
  `${quote(text)} does not work. Use a whole number ${
    most < Infinity ? `from ${least} to the limit of ${number(most)}` : `of ${least} or more`
  }.`;
export const notPositive = (text: string): string => `${quote(text)} is not positive. Use a number above 0.`;
export const badView = (text: string): string =>
  `${quote(text)} is no region. Write xmin ymin xmax ymax, such as "0 0 4 3".`;
export const wrongCount = (found: number, noun: string, needed: number, points: number): string =>
  `found ${count(found, noun)}, but ${count(points, 'point')} need ${number(needed)}: ${needed > points ? `points + degree + 1, at degree ${needed - points - 1}` : 'one each'}.`;
export const tooFewPoints = (found: number, least: number, degree?: unknown): string =>
  `found ${count(found, 'point')}, but ${degree ? `degree ${degree}` : 'this figure'} needs at least ${least}.`;
export const degreeTooHigh = (points: number, most: number): string =>
  `${count(points, 'point')} make degree ${points - 1}, over the limit of degree ${most}. Use at most ${most + 1} points, or a spline.`;
export const tooManyNodes = (depth: number, most: number, deepest: number): string =>
  `"${depth}" is over the limit of ${number(most)} nodes. Use at most ${deepest}.`;
export const knotsDecrease = (before: number, after: number): string =>
  `"${after}" comes after "${before}". List the knots in order, smallest first.`;
export const emptyDomain = (first: number, last: number): string =>
  `knots ${first} to ${last} (from 0) are all equal, which leaves no range for t. Make them differ.`;
export const KNOTS_WHEN_CLOSED = 'a closed spline is uniform. Remove either knots or closed.';
export const wrongDimension = (found: number, needed: number): string =>
  `found ${count(found, 'coordinate')}, but the points have ${needed}.`;
export const twoEndConditions = (other: string): string =>
  `${other} is given too, and an end takes only one condition. Remove one of them.`;
export const unevenPieces = (found: number, degree: number, fitting: number[]): string =>
  `${count(found, 'point')} do not make whole pieces of degree ${degree}. Use ${fitting.join(' or ')}.`;
export const notSquare = (found: number, side: number): string =>
  `${count(found, 'point')} do not make a square net. Use ${side ** 2} or ${(side + 1) ** 2}, or set columns.`;
export const unevenRows = (found: number, columns: number, rows: number): string =>
  `${count(found, 'point')} do not make two or more rows of ${columns}. Use ${rows * columns} or ${(rows + 1) * columns} points.`;
export const netTooLarge = (rows: number, columns: number, most: number): string =>
  `a ${rows} × ${columns} net is over the limit of ${most} × ${most}.`;
export const noSuchFigure = (id: string): string =>
  `no figure has the id ${quote(id)}. Give that id to a figure on this page.`;
export const misspelt = (nearest: string): string =>
  `there is no such attribute. Did you mean ${quote(nearest)}?`;
export const unclosed = (tag: string): string =>
  `it has no closing tag, and hides what follows. End it with </${tag}>.`;
export const NEEDS_FIGURE = 'is missing. Give a figure an id, and name it here.';

export const notANumber = (text: string): string =>
  `cannot read ${quote(text)}. Write plain numbers, as in -0.5 or 1/3.`;
export const numberTooLarge = (text: string): string =>
  `${quote(text)} is over the limit of ${MAX_MAGNITUDE}.`;
export const ambiguousComma = (text: string): string =>
  `${quote(text)} has an ambiguous comma. Write plain numbers, as in -0.5 or 1/3.`;
export const ambiguousMatrix = (text: string): string =>
  `${quote(text)} is ambiguous. Set points-in to rows or columns.`;
export const unpairedBracket = (text: string): string =>
  `cannot read ${quote(text)}. Write brackets in pairs.`;
export const unclearColumns = (text: string): string =>
  `cannot read ${quote(text)}. Name one column x and one y.`;
export const notPoints = (text: string): string =>
  `cannot read ${quote(text)}. Write all points with 2 or all with 3 numbers, as in 0,0 1,4.`;
export const notAList = (text: string): string => `cannot read ${quote(text)}. Write one list, as in 0 1 2.`;

export const displayOnly = (text: string): string =>
  `${quote(text)} belongs to a shortened display. Paste the output of mat2str.`;
export const CURLY_QUOTES = 'the value is in curly quotes. Put it in straight ones.';
export const textTooLong = `text is over the limit of ${MAX_TEXT_LENGTH / 1e6} MB.`;
export const bracketsTooDeep = `bracket depth is over the limit of ${MAX_BRACKET_DEPTH}.`;
export const tooManyPoints = `point count is over the limit of ${number(MAX_POINTS)}.`;

// What the figures are called.

export const bezierTitle = (degree: number, rational?: unknown): string =>
  `${rational ? 'Rational ' : ''}Bézier curve of degree ${degree}`;
export const stepsTitle = (curve: string): string => `De Casteljau’s construction on a ${curve}`;
export const subdivisionTitle = (curve: string): string => `Subdivision of a ${curve}`;
export const splineTitle = (degree: number, pieces: number, rational?: unknown): string =>
  `${rational ? 'Rational ' : ''}B-spline of degree ${degree} in ${count(pieces, 'piece')}`;
export const interpolationTitle = (method: string): string => `Interpolating curve (${method})`;
export const piecewiseTitle = (degree: number, pieces: number): string =>
  `${count(pieces, 'joined Bézier piece')} of degree ${degree}`;
export const surfaceTitle = (rows: number, columns: number): string =>
  `Bézier surface on a ${rows} by ${columns} net`;
export const BOARD_TITLE = 'Drawing board';
export const describeFigure = (title: string, points: number, first?: string, last?: string): string =>
  `${title}, with ${count(points, 'point')}${points > 1 ? ` from ${first} to ${last}` : ''}`;
export const describeJoints = (joints: string[]): string => `Joints: ${joints.join(', ')}`;

// Handles, hints and controls.

export const HANDLES = 'Movable parts. Arrow keys move one; Page Up and Page Down choose another.';
export const pointName = (name: string, position: string): string => `Point ${name} at ${position}`;
export const vectorName = (name: string, vector: string): string => `Derivative at ${name}: ${vector}`;
export const POINT_ON_CURVE = 'Point on the curve, t';
export const TURN_VIEW = 'View in space. Arrow keys turn it.';
export const TURN_LEFT = 'Turn left';
export const TURN_RIGHT = 'Turn right';
export const TURN_UP = 'Tilt up';
export const TURN_DOWN = 'Tilt down';
export const BOARD = 'Drawing board. Enter adds a point; Delete removes the one in focus.';
export const viewTurned = (azimuth: number, elevation: number): string =>
  `Azimuth ${azimuth}°, elevation ${elevation}°`;
export const PICKED = 'Click where it should go';
export const removed = (name: string): string => `${name} removed`;
export const addPoints = (missing: number): string => `Click to add ${count(missing, 'more point')}`;
export const EMPTY_BOARD = 'Click anywhere to add a point';
export const ADD_POINT = 'Add point';
export const REMOVE_POINT = 'Remove point';
export const PLAY = 'Play';
export const PAUSE = 'Pause';
export const LEVEL = 'Level';
export const DEPTH = 'Depth';
export const stepOf = (noun: string, step: number, most?: number): string =>
  `${noun} ${step}${most === undefined ? '' : ` of ${most}`}`;
export const previous = (noun: string): string => `Previous ${noun.toLowerCase()}`;
export const next = (noun: string): string => `Next ${noun.toLowerCase()}`;
export const convergence = (nodes: number, bound: number): string =>
  `${count(nodes, 'node')}; the polyline is within ${bound} of the curve`;
export const INSERT_KNOT = 'Insert knot';
export const ELEVATE_DEGREE = 'Elevate degree';
export const MENU = 'More';
export const UNDO = 'Undo';
export const REDO = 'Redo';
export const RESET = 'Reset';
export const SAVE_SVG = 'Save SVG';
export const copyAs = (format: string): string => `Copy ${format}`;
export const COPIED = 'Copied';
export const NOT_COPIED = 'This page may not use the clipboard';

// Companions.

export const NO_CURVE_YET = 'The figure has no curve yet.';
export const notForSurface = (what: string): string =>
  `${what}: this applies to curves, and the figure is a surface.`;
export const BASIS = 'Basis functions';
export const basisTitle = (functions: number): string =>
  `Plot of ${count(functions, 'basis function')} against t`;
export const basisName = (name: string, value: string): string => `Basis function ${name}: ${value}`;
export const knotName = (index: number, value: string, multiplicity: number): string =>
  `Knot ${index} at ${value}, multiplicity ${multiplicity}`;
export const tooFewKnots = (found: number, degree: number): string =>
  `found ${count(found, 'knot')}, but degree ${degree} needs at least ${2 * degree + 2}.`;
export const tooManyKnots = (found: number, most: number): string =>
  `${count(found, 'knot')} are over the limit of ${number(most)} points.`;
export const LINE_AT_T = 'Line at t';
export const HODOGRAPH = 'Hodograph';
export const hodographTitle = (order: number, t: string, vector: string): string =>
  `Hodograph: the ${order > 1 ? 'second' : 'first'} derivative, which is ${vector} at t = ${t}`;
export const EQUATIONS = 'Equations';
export const FORM_TITLES = {
  lerp: 'Repeated interpolation',
  bernstein: 'Bernstein form',
  polynomial: 'Polynomial form',
  matrix: 'Matrix form',
  derivative: 'Derivative',
};
export const pieceOf = (piece: number, pieces: number): string => `Piece ${piece} of ${pieces}`;
export const tooLongToWrite = (most: number): string =>
  `Too long to write out above degree ${most}. A curve-table lists the numbers.`;
export const TABLE_TITLES = {
  points: 'Points',
  construction: 'Construction',
  segments: 'Bézier points of each piece',
  coefficients: 'Coefficients of each piece',
  basis: 'Basis values',
  nodes: 'Nodes',
};
export const atT = (title: string, t: string): string => `${title} at t = ${t}`;
export const COLUMNS = {
  point: 'point',
  weight: 'weight',
  level: 'level',
  index: 'index',
  piece: 'piece',
  power: 'power',
  node: 'node',
  value: 'value',
};
export const cellName = (column: string, row: string): string => `${column} of ${row}`;
export const PAGE = 'Page';
export const WOULD_MOVE_LOCKED = 'that would move a locked point.';
export const FORMAT_NAMES = { matlab: 'MATLAB', numpy: 'NumPy', json: 'JSON', csv: 'CSV' };
export const NO_NODES = 'Only a bezier-curve or a bezier-subdivision has nodes.';
export const NO_COEFFICIENTS = 'A rational curve is no polynomial, so it has no coefficients.';

// The embed page and the command.

export const EMBED_USAGE =
  'Name a figure in the address, as in embed.html?tag=bezier-curve&points=0,0 1,4 2,5 3,0';
export const EMBED_NEEDS_SCRIPT = 'bezier-elements.min.js did not load. Put it beside embed.html.';
export const tooManyCompanions = (found: number, most: number): string =>
  `${count(found, 'companion')} are over the limit of ${most}.`;
export const needsValue = (flag: string): string => `${flag} needs a value.`;
export const strayArgument = (text: string): string =>
  `${quote(text)} belongs to no flag. Put quotes around a value that has spaces in it.`;
export const TWO_SOURCES = 'Give either --points or --points-file, not both.';
export const NO_TAG = 'Name a figure, such as bezier-curve. --help lists them all.';
export const TABLE_IS_DATA =
  'For the numbers of a curve-table, name its figure and add --data, such as --data nodes.';
export const oneDash = (text: string): string =>
  `${quote(text)} is unknown. Flags start with two dashes, as in --t 0.5.`;
export const noPointsIn = (file: string): string =>
  `points: ${file === '-' ? 'standard input' : `"${file}"`} holds no points.`;
export const cannotUse = (verb: 'read' | 'write', file: string, reason: string): string =>
  `Cannot ${verb} ${file === '-' ? `standard ${verb === 'read' ? 'input' : 'output'}` : `"${file}"`}: ${reason}`;
export const NOT_TEXT = 'it is a workbook or an archive. Save the points as CSV.';
export const foreignEnding = (ending: string): string =>
  `Cannot write a ${ending} file. Write .svg, .tex, .json, .csv, .m or .py, and convert that.`;
export const formatNeedsData = (format: string): string =>
  `--format ${format} prints numbers: add --data, such as --data nodes.`;
export const dataNeedsFormat = (format: string): string =>
  `--format ${format} draws a picture. With --data, use json, csv, matlab or numpy.`;
export const commandHelp = (data: string, layers: string): string =>
  `Draws a figure as SVG or TikZ, or prints its numbers.

Usage: bezier-elements <tag> [--attribute value]… [options]

  bezier-elements decasteljau-steps --points "0,0 1,4 2,5 3,0" --t 0.4 --output steps.svg
  bezier-elements deboor-spline --points-file points.csv --closed --format tikz
  bezier-elements bezier-subdivision --points "[0 1 2 3; 0 4 5 0]" --depth 2 --data nodes --format csv

Options
  -f, --format <name>      svg (the default) or tikz; with --data, json (the default), csv, matlab
                           or numpy. Without it, the ending of --output decides
  --data <name>            Print numbers: ${data}
  --points-file <file>     Read the points from a file, or from standard input with -
  -o, --output <file>      Write to a file and not to standard output
  -h, --help, -v, --version

Attributes of every tag
  --points <points>        2-D or 3-D, as "0,0 1,4", JSON, MATLAB, NumPy or CSV; a sample if left out
  --points-in <name>       rows or columns: how a matrix is read
  --t <number>             The parameter; the middle of its range by default
  --show, --hide <layers>  Layers to add or remove
  --view <region>          "xmin ymin xmax ymax"
  --aspect, --y-axis       equal or fill; up or down
  --azimuth, --elevation   The view of a 3-D figure, in degrees
  --symbol, --label        The letter in labels; the picture's title
  --precision <number>     Decimals in the picture's text. --data always prints all digits

Tags, with their own attributes
  bezier-curve             --weights, --samples, --method bernstein|decasteljau|horner|matrix
  decasteljau-steps        --weights, --step (levels to draw)
  deboor-spline            --degree, --knots, --weights, --closed
  bezier-subdivision       --depth, --method polygon|midpoint
  interpolating-spline     --method cubic|catmull-rom|hermite|lagrange, --closed, --tangents,
                           --spacing uniform|chord|centripetal, --ends natural|not-a-knot|parabolic,
                           --start-derivative, --start-second-derivative,
                           --end-derivative, --end-second-derivative
  piecewise-bezier         --degree, --closed, --continuity C0|G1|C1|C2
  bezier-surface           --columns (points in a row), --resolution, --u, --v

Layers, for --show and --hide
${layers}`;
