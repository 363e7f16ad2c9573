// What is accepted. Anything larger is refused before work starts on it.

export const MAX_BEZIER_DEGREE = 100;
export const MAX_SPLINE_DEGREE = 25;
export const MAX_POINTS = 10_000;
export const MAX_NODES = 100_000;
export const MAX_NET_SIDE = 32;
export const MAX_SPLINE_NET_SIDE = 100;
export const MAX_TRIANGLE_DEGREE = 25;
/** Of a refined mesh. */
export const MAX_FACES = 100_000;
export const MAX_FACE_CORNERS = 500;
export const MAX_RESOLUTION = 64;
export const MAX_TEXT_LENGTH = 1_000_000;
export const MAX_BRACKET_DEPTH = 8;
export const MAX_EXPRESSION_LENGTH = 1000;
/** Of brackets, roots and powers within each other. */
export const MAX_EXPRESSION_DEPTH = 32;
export const MAX_PATH_SEGMENTS = 10_000;
/** So many cubics have, each in a subpath of its own. An arc counts as a piece for each quarter turn. */
export const MAX_PATH_POINTS = 4 * MAX_PATH_SEGMENTS;
/** The marks, formulas and overlays of one plot. */
export const MAX_CHILDREN = 500;
/** Of one figure. They count among its children. */
export const MAX_STAGES = 200;
export const MAX_ANCHORS = 1000;
export const MAX_SLIDERS = 24;
export const MAX_LABEL_LENGTH = 200;
/** The decimals of a displayed number. */
export const MAX_PRECISION = 20;
/** Of all the patches of a surface. */
export const MAX_TRIANGLES = 20_000;
/** The samples at which `repeat` draws, and the points of all the constructions there. */
export const MAX_REPEATS = 200;
export const MAX_REPEATED_POINTS = 50_000;
/** Keeps squares and high derivatives of coordinates finite. */
export const MAX_MAGNITUDE = 1e100;
/** Of a rational curve's derivative. Beyond it, the factorials in one no longer fit a number. */
export const MAX_DERIVATIVE_ORDER = 170;
/** Of a picture from `static.js` or the command, in pixels. */
export const MIN_PICTURE_SIDE = 40;
export const MAX_PICTURE_SIDE = 5000;
/** Of the file that the command's `--html` names, in characters. */
export const MAX_PAGE_LENGTH = 4 * MAX_TEXT_LENGTH;
/** Those that an embed's address names. */
export const MAX_EMBED_COMPANIONS = 12;
/** Our tags in an embed's `html`: a full plot, and room for what stands around it. */
export const MAX_EMBED_ELEMENTS = MAX_CHILDREN + 50;

// What is worked out. Past these, a search stops or a quicker method stands in.

/** A search for crossings looks at so many pairs of short arcs that are near each other, and no more. */
export const MAX_ARC_PAIRS = 30_000;
/** Those pairs times the points of a piece, since a high degree makes each pair dearer. */
export const MAX_ARC_PAIR_WORK = 400_000;
/** Samples times the square of the number of points, for the `method` that an author names. */
export const MAX_EVALUATION_WORK = 2e7;
/** The intervals in which one piece's length is measured. Only a speed that is all noise needs so many. */
export const MAX_LENGTH_INTERVALS = 200;
/** Of more samples by length, only so many are solved for; or so many to a piece, if that is more. */
export const MAX_SOLVED_SAMPLES = 2000;
export const MAX_SOLVED_PER_PIECE = 3;
/** The cubics that stand for the four-point scheme's limit curve. Each leg has one at least. */
export const MAX_FOUR_POINT_CUBICS = 4000;
export const MAX_CUBICS_PER_LEG = 32;

// What is shown or kept.

/** The inner Bézier points in view, of a spline above degree 3. Of more, each piece shows every so many. */
export const MAX_BEZIER_POINTS = 20_000;
/** A longer table prints this many, and says how many more there are. */
export const MAX_PRINTED_ROWS = 2000;
/** An exercise with a longer answer takes it as text alone, and shows this many rows of it. */
export const MAX_ANSWER_ROWS = 24;
/** A longer sum in `forms="conversion"` shows its largest terms. */
export const MAX_CONVERSION_TERMS = 8;
/** Of a fraction in a conversion or a basis matrix. A number that needs a larger one is written in decimals. */
export const MAX_DENOMINATOR = 720;
/** A longer system in `forms="system"` shows only its first and its last rows. */
export const MAX_SYSTEM_ROWS = 9;
/** A figure with more points has an element only for the current handle. */
export const MAX_HANDLES = 200;
/** More handles than this share one tab stop. */
export const MAX_TAB_STOPS = 12;
export const MAX_UNDO_STEPS = 200;
/** Of a fit. With more, the share of each in the curve is not worked out, since that takes a fit for each. */
export const MAX_POINTS_WITH_SHARES = 250;
