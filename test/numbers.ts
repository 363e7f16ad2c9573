// What all tests beside the source share: sample points, closeness, and seeded properties. It needs no DOM.
import { expect } from 'chai';
import fc from 'fast-check';
import { COMPANION_TAGS, FIGURE_TAGS } from '../src/tags.js';

export const CUBIC = '0,0 1,4 2,5 3,0';
export const SEVEN = '0,0 0,3 2,4 4,0 6,0 7,3 6,4';
export const zigzag = (count) => Array.from({ length: count }, (_, i) => `${i},${i % 3}`).join(' ');
export const SURFACE_TAGS = FIGURE_TAGS.filter((tag) => /surface|triangle/.test(tag));
export const CURVE_TAGS = FIGURE_TAGS.filter((tag) => !SURFACE_TAGS.includes(tag));
export const TAGS = [...FIGURE_TAGS, ...COMPANION_TAGS];
export { FIGURE_TAGS };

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

/** A function that checks a property in so many cases, the same ones every time. */
export function seeded(seed, numRuns) {
  return (...property) => fc.assert(fc.property(...property), { seed, numRuns });
}

export const forAll = seeded(20261221, 60);
export const coordinate = fc.integer({ min: -1000, max: 1000 }).map((x) => x / 100);
export const point = fc.tuple(coordinate, coordinate);
export const polygon = (minLength, maxLength = minLength) => fc.array(point, { minLength, maxLength });
export const parameter = fc.integer({ min: 0, max: 1000 }).map((x) => x / 1000);
