// Times a contender. Its script sets `globalThis.mount(hosts, figure)`, which draws the figure in every host
// and gives, for each, a function `(index, point)` that moves a point. Both may return a promise.
import { checkShown } from './checks.js';
import { FIGURES } from './figures.js';
import { forceLayout, painted, settled } from './frames.js';

let figure;
let movePoint;
let step = 0;

/** The milliseconds from empty boxes to `count` painted figures. */
export async function create(name, count) {
  figure = FIGURES[name];
  document.body.style.cssText += 'display: flex; flex-wrap: wrap';
  const hosts = Array.from({ length: count }, () => {
    const host = document.createElement('div');
    host.style.cssText = `position: relative; width: ${figure.width}px; height: ${figure.height}px`;
    return document.body.appendChild(host);
  });
  await settled();
  const start = performance.now();
  [movePoint] = await globalThis.mount(hosts, figure);
  await painted();
  const time = performance.now() - start;
  checkShown('body > div');
  return time;
}

/** The mean milliseconds of `count` moves, each with its update, style and layout. The point goes round a circle. */
export async function move(count) {
  const { points, moving, reach } = figure;
  const [x, y] = points[moving];
  await settled();
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    const angle = 0.1 * step++;
    await movePoint(moving, [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
    forceLayout();
  }
  const time = performance.now() - start;
  await settled();
  return time / count;
}
