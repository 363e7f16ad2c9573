import { regionOf } from '../page/figures.js';
import { asStroke, FONT, pictureOf } from './picture.js';

const { JXG } = globalThis;

const BOARD = {
  showCopyright: false,
  showNavigation: false,
  showInfobox: false,
  pan: { enabled: false },
  zoom: { enabled: false },
  resize: { enabled: false },
  minimizeReflow: 'none',
};
const INERT = { fixed: true, highlight: false, withLabel: false, tabindex: null };

/** Unicode's sub- and superscripts keep a label to one SVG node. */
const inDigits = (number, digits) => String(number).replace(/\d/g, (digit) => digits[digit]);
const textOf = ({ text, sub, sup }) => text + inDigits(sub, '₀₁₂₃₄₅₆₇₈₉') + inDigits(sup, '⁰¹²³⁴⁵⁶⁷⁸⁹');

/** One data plot for all runs of a stroke, with NaN between them. Cubics are drawn as such, not sampled. */
function addStroke(board, current) {
  const { color, width, curved } = current();
  const curve = board.create('curve', [[], []], {
    ...INERT,
    strokeColor: color,
    strokeWidth: width,
    lineCap: 'round',
  });
  if (curved) curve.bezierDegree = 3;
  curve.updateDataArray = () => {
    const [xs, ys] = ([curve.dataX, curve.dataY] = [[], []]);
    for (const run of current().runs) {
      if (xs.length) [xs, ys].forEach((list) => list.push(NaN));
      for (const [x, y] of run) {
        xs.push(x);
        ys.push(y);
      }
    }
  };
}

function addLabel(board, current, scale) {
  const place = [() => current().point[0], () => current().point[1] + 20 / scale];
  return board.create('text', [...place, textOf(current())], {
    ...INERT,
    display: 'internal',
    parse: false,
    anchorX: 'middle',
    fontSize: 17,
    strokeColor: current().color,
    cssDefaultStyle: `font: ${FONT}`,
  });
}

function draw(host, figure) {
  const [left, bottom, right, top] = regionOf(figure);
  const board = JXG.JSXGraph.initBoard(host, { ...BOARD, boundingBox: [left, top, right, bottom] });
  const points = [...figure.points];
  let picture = pictureOf(figure, points);

  board.suspendUpdate();
  picture.strokes.forEach((_, i) => addStroke(board, () => picture.strokes[i]));
  picture.dots.forEach((_, i) => addStroke(board, () => asStroke(picture.dots[i])));
  // Without regular updates, a move leaves the other points alone.
  const look = { size: picture.handleWidth / 2 - 1, color: '#000000', strokeWidth: 0, withLabel: false };
  const handles = points.map((point) =>
    board.create('point', point, { ...look, name: '', needsRegularUpdate: false }),
  );
  picture.labels.forEach((_, i) => addLabel(board, () => picture.labels[i], figure.scale));
  board.unsuspendUpdate();

  return (index, point) => {
    points[index] = point;
    picture = pictureOf(figure, points);
    const handle = handles[index];
    handle.setPositionDirectly(JXG.COORDS_BY_USER, point);
    handle.fullUpdate();
    board.update(handle);
  };
}

globalThis.mount = (hosts, figure) => hosts.map((host) => draw(host, figure));
