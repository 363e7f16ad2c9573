// Two chains of 100 points, each link a step towards a control point, with a line between each pair of links.
import { forceLayout } from './frames.js';

const POINTS = [[0, 0], [1, 4], [5, 4], [6, 0]]; // prettier-ignore
const [LINKS, STEP] = [100, 0.02];
const each = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each returns a function that moves the second point, and one that gives the y of the last link. */
async function inOurs() {
  const link = (name, i, goal) =>
    `<curve-point name="${name}${i}" at="lerp(${i ? name + (i - 1) : 'P1'}, ${goal}, ${STEP})" text="-" dot-size="0.5"></curve-point>`;
  const children = each(
    LINKS,
    (i) => `${link('Q', i, 'P0')}${link('R', i, 'P3')}<curve-mark at="Q${i} R${i}"></curve-mark>`,
  );
  document.body.innerHTML = `<bezier-curve points="${POINTS.join(' ')}" view="-1 -1 7 5" hide="labels" style="width: 640px">${children.join('')}</bezier-curve>`;
  const figure = document.body.firstChild;
  await figure.updateComplete;
  const handle = figure.shadowRoot.querySelectorAll('[part=handle]')[1];
  const { x, y } = handle.getBoundingClientRect();
  const send = (type, by) =>
    handle.dispatchEvent(
      new PointerEvent(type, {
        bubbles: true,
        pointerType: 'mouse',
        buttons: 1,
        clientX: x + 13 + by,
        clientY: y + 13 + by,
      }),
    );
  send('pointerdown', 0);
  return [
    (by) => send('pointermove', by) && figure.updateComplete,
    () => figure.querySelector(`[name=R${LINKS - 1}]`).value[1],
  ];
}

function inJSXGraph() {
  document.body.innerHTML = '<div style="width: 640px; height: 365px"></div>';
  const options = {
    boundingBox: [-1, 5, 7, -1],
    showCopyright: false,
    showNavigation: false,
    showInfobox: false,
    minimizeReflow: 'none',
  };
  const board = globalThis.JXG.JSXGraph.initBoard(document.body.firstChild, options);
  const look = { withLabel: false, highlight: false, tabindex: null };
  board.suspendUpdate();
  const points = POINTS.map((point) => board.create('point', point, look));
  board.create('curve', globalThis.JXG.Math.Numerics.bezier(points), look);
  const towards = (from, goal) =>
    board.create(
      'point',
      [() => [from.X() + STEP * (goal.X() - from.X()), from.Y() + STEP * (goal.Y() - from.Y())]],
      { ...look, size: 1 },
    );
  let [q, r] = [points[1], points[1]];
  for (let i = 0; i < LINKS; i++)
    board.create('segment', [(q = towards(q, points[0])), (r = towards(r, points[3]))], look);
  board.unsuspendUpdate();
  const move = (by) => {
    points[1].setPositionDirectly(globalThis.JXG.COORDS_BY_USER, [1 + by / 60, 4 - by / 60]);
    board.update(points[1]);
  };
  return [move, () => r.Y()];
}

/** The milliseconds of each step. */
async function timed(count, step) {
  const times = [];
  for (let i = 0; i < count; i++) {
    const before = performance.now();
    await step(i);
    forceLayout();
    times.push(performance.now() - before);
    await new Promise(requestAnimationFrame);
  }
  return times;
}

export async function construction(moves) {
  const [move, lastLink] = globalThis.JXG ? inJSXGraph() : await inOurs();
  const before = lastLink();
  const times = await timed(moves, (i) => move(5 + (i % 40)));
  if (lastLink() === before) throw new Error('The construction did not follow.');
  return times;
}

function newFit() {
  const points = each(10000, (i) => [i / 500, Math.sin(i / 500) + Math.sin(i * i) / 10]);
  return Object.assign(document.createElement('fitted-spline'), { spacing: 'uniform', points });
}

export function fit(rounds) {
  const figure = newFit();
  return timed(rounds, (i) => Object.assign(figure, { count: 100 + (i % 2) }).controlPoints);
}

export function drawnFit(rounds) {
  const figure = document.body.appendChild(newFit());
  return timed(rounds, (i) => Object.assign(figure, { count: 100 + (i % 2) }).updateComplete);
}
