// The work of the jobs that measure only our elements.
import { checkShown } from './checks.js';
import { spiral } from './figures.js';
import { forceLayout, settled } from './frames.js';

const PAIRS_AT_ONCE = 20;

export function clear() {
  document.body.replaceChildren();
  return settled();
}

/** Adds a spline of `count` points to the page, and gives the milliseconds of each stage. */
export async function buildSpline(tag, count) {
  const text = spiral(count)
    .map((point) => point.map((x) => x.toFixed(4)))
    .join(' ');
  const figure = document.createElement(tag);
  const time = async (stage) => {
    const start = performance.now();
    await stage();
    return performance.now() - start;
  };
  const parse = await time(() => figure.setAttribute('points', text));
  const solve = await time(() => figure.pointAt(0.5));
  const draw = await time(() => document.body.appendChild(figure).updateComplete.then(forceLayout));
  checkShown(tag);
  await settled();
  return { parse, solve, draw };
}

let serial = 0;

/** Creates `count` figures in linked pairs, a screenful at a time, and removes them while they play. */
export async function churn(count) {
  const pair = (id) => `<bezier-curve id="${id}" autoplay style="width: 200px; height: 160px"></bezier-curve>
    <decasteljau-steps for="${id}" autoplay style="width: 200px; height: 160px"></decasteljau-steps>`;
  document.body.style.cssText += 'display: flex; flex-wrap: wrap';
  for (let made = 0; made < count; made += 2 * PAIRS_AT_ONCE) {
    document.body.innerHTML = Array.from({ length: PAIRS_AT_ONCE }, () => pair(`figure-${serial++}`)).join(
      '',
    );
    await new Promise((moved) => document.body.addEventListener('t-change', moved, { once: true }));
  }
  await clear();
}
