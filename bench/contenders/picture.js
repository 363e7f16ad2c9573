// What our elements draw, worked out as cheaply as an author would for a peer that lacks it.
// A stroke is runs of points: polylines, or cubics if it is `curved`. Labels stand at a fixed offset.

const COLORS = ['#2b7de1', '#d9730d', '#12966f', '#c2559c'];
const GREY = '#8c8c8c';
const SAMPLES = 100;
const SPLINE_LABEL_STRIDE = 50;

const lerp = (a, b, t) => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
const polygon = (points) => ({ runs: [points], color: GREY, width: 1.2 });
const named = (text, point, sub, sup = '', color = '#000000') => ({ text, point, sub, sup, color });

function construction(points, t) {
  const levels = [points];
  for (let last = points; last.length > 1; levels.push(last))
    last = last.slice(1).map((point, i) => lerp(last[i], point, t));
  const inner = levels.slice(1);
  return {
    strokes: [
      polygon(points),
      { runs: [points], curved: true, color: COLORS[0], width: 3 },
      ...inner.slice(0, -1).map((run, k) => ({ runs: [run], color: COLORS[k + 1], width: 1.5 })),
    ],
    dots: inner.map((run, k) => ({ points: run, color: COLORS[k + 1], width: run[1] ? 7 : 12 })),
    labels: levels.flatMap((run, level) =>
      run.map((point, i) => (level ? named('b', point, i, level, COLORS[level]) : named('b', point, i))),
    ),
    handleWidth: 10,
  };
}

/** Horner's scheme for the Bernstein form, in linear time. */
function bezierAt(points, t) {
  const degree = points.length - 1;
  let [x, y] = points[0];
  for (let i = 1, factor = 1; i <= degree; i++) {
    factor *= (t * (degree - i + 1)) / i;
    x = x * (1 - t) + factor * points[i][0];
    y = y * (1 - t) + factor * points[i][1];
  }
  return [x, y];
}

function bezier(points) {
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => bezierAt(points, i / SAMPLES));
  return {
    strokes: [polygon(points), { runs: [samples], color: COLORS[0], width: 3 }],
    dots: [],
    labels: points.map((point, i) => named('P', point, i)),
    handleWidth: 10,
  };
}

/** The Bézier pieces of a clamped uniform cubic B-spline of six points or more. */
function piecesOf(points) {
  const count = points.length - 3;
  const cuts = Array.from({ length: count }, (_, i) => {
    const ratios = i === 0 ? [0, 1 / 2] : i === count - 1 ? [1 / 2, 1] : [1 / 3, 2 / 3];
    return ratios.map((ratio) => lerp(points[i + 1], points[i + 2], ratio));
  });
  const joints = [points[0], ...cuts.slice(1).map((cut, i) => lerp(cuts[i][1], cut[0], 0.5)), points.at(-1)];
  return cuts.map((cut, i) => [joints[i], ...cut, joints[i + 1]]);
}

function spline(points) {
  const pieces = piecesOf(points);
  const groups = COLORS.map((color, k) => ({
    color,
    runs: pieces.filter((_, i) => i % COLORS.length === k),
  }));
  const legs = pieces.slice(1).map((piece, i) => [pieces[i][2], piece[1]]);
  return {
    strokes: [
      polygon(points),
      ...groups.map((group) => ({ ...group, curved: true, width: 3 })),
      { runs: legs, color: GREY, width: 1 },
    ],
    dots: [
      ...groups.map(({ color, runs }) => ({
        points: runs.flatMap((run) => [run[1], run[2]]),
        color,
        width: 3,
      })),
      { points: pieces.slice(1).map((piece) => piece[0]), color: '#000000', width: 3 },
    ],
    labels: points.flatMap((point, i) => (i % SPLINE_LABEL_STRIDE ? [] : named('d', point, i))),
    handleWidth: 4,
  };
}

export const pictureOf = ({ kind, t }, points) => ({ construction, bezier, spline })[kind](points, t);

/** Dots as round-capped strokes of almost no length, so that many need only one node. */
export const asStroke = ({ points, color, width }) => ({
  runs: points.map(([x, y]) => [
    [x, y],
    [x + 1e-6, y],
  ]),
  color,
  width,
});

export const pathData = ({ runs, curved }, write) =>
  runs
    .map(([start, ...rest]) => `M${write(start)}${curved ? 'C' : 'L'}${rest.map(write).join(' ')}`)
    .join('');

export const FONT = "italic 17px 'Times New Roman', Times, 'Liberation Serif', serif";
