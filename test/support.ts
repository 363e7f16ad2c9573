// What the tests beside the source share: mounting, real input, and closeness.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';

export const CUBIC = '0,0 1,4 2,5 3,0';
export const SEVEN = '0,0 0,3 2,4 4,0 6,0 7,3 6,4';
export const CURVE_TAGS = [
  'bezier-curve',
  'decasteljau-steps',
  'deboor-spline',
  'bezier-subdivision',
  'interpolating-spline',
  'piecewise-bezier',
];
export const FIGURE_TAGS = [...CURVE_TAGS, 'bezier-surface'];

/** Every number is within `tolerance` × max(1, |expected|), in lists of the same shape. */
export function expectClose(actual, expected, tolerance = 1e-9, where = 'value') {
  if (Array.isArray(expected)) {
    expect(actual, where).to.be.an('array').with.length(expected.length);
    expected.forEach((item, i) => expectClose(actual[i], item, tolerance, `${where}[${i}]`));
  } else {
    expect(actual, where).to.be.closeTo(expected, tolerance * Math.max(1, Math.abs(expected)));
  }
}

export const gap = (a, b) => Math.hypot(...a.map((x, k) => x - b[k]));
export const expectNear = (a, b, pixels = 1) => expect(gap(a, b), `${a} against ${b}`).to.be.below(pixels);

export const forAll = (...args) => fc.assert(fc.property(...args), { seed: 20261221, numRuns: 60 });
export const coordinate = fc.integer({ min: -1000, max: 1000 }).map((x) => x / 100);
export const point = fc.tuple(coordinate, coordinate);
export const polygon = (minLength, maxLength = minLength) => fc.array(point, { minLength, maxLength });
export const parameter = fc.integer({ min: 0, max: 1000 }).map((x) => x / 1000);

/** The elements of `markup`, drawn. */
export async function mount(markup) {
  const box = await fixture(`<div style="width: 600px">${markup}</div>`);
  const elements = [...box.children];
  await Promise.all(elements.map((element) => element.updateComplete));
  await nextFrame();
  return elements;
}

export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const parts = (element, name) => all(element, `[part~="${name}"]`);
export const text = (node) => node.textContent.replace(/\s+/g, ' ').trim();
export const buttonNamed = (element, name) =>
  all(element, 'button, summary').find(
    (button) => (button.getAttribute('aria-label') ?? text(button)) === name,
  );

export function center(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
export const handleAt = (element, index) => center(parts(element, 'handle')[index]);
export const shifted = ([x, y], dx, dy) => [Math.round(x + dx), Math.round(y + dy)];

/** A place in the plot, by fractions of its width and height. */
export function inPlot(element, across, down) {
  const { x, y, width, height } = parts(element, 'plot')[0].getBoundingClientRect();
  return shifted([x, y], across * width, down * height);
}

/** From the figure's coordinates to the screen, worked out from its first and last handle alone. */
export function screenMap(element) {
  const { points } = element;
  const [a, b] = [handleAt(element, 0), handleAt(element, points.length - 1)];
  const scale = gap(a, b) / gap(points[0], points.at(-1));
  return ([x, y]) => [a[0] + (x - points[0][0]) * scale, a[1] - (y - points[0][1]) * scale];
}

/** The `detail` of each such event from now on. */
export function listen(target, type) {
  const heard = [];
  target.addEventListener(type, (event) => heard.push(event.detail));
  return heard;
}

export async function moveTo(position) {
  await sendMouse({ type: 'move', position: position.map(Math.round) });
  await nextFrame();
}

export async function pressAt(position) {
  await moveTo(position);
  await sendMouse({ type: 'down' });
}

export async function release() {
  await sendMouse({ type: 'up' });
  await nextFrame();
}

export async function drag(from, to) {
  await pressAt(from);
  await moveTo([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
  await moveTo(to);
  await release();
}

export async function click(target) {
  if (target instanceof Element) target.scrollIntoView({ block: 'nearest' });
  await pressAt(target instanceof Element ? center(target) : target);
  await release();
}

/** Presses keys in turn. `Control+z` holds Control. */
export async function press(...keys) {
  for (const key of keys) {
    const [last, ...held] = key.split(/\+(?=.)/).reverse();
    for (const down of held) await sendKeys({ down });
    await sendKeys({ press: last });
    for (const up of held) await sendKeys({ up });
  }
  await nextFrame();
}

export async function typeInto(input, words) {
  input.focus();
  input.select();
  await sendKeys({ type: words });
  await press('Enter');
}

/** For `afterEach`, where a test uses the mouse. */
export async function restMouse() {
  await resetMouse();
  scrollTo(0, 0);
}
