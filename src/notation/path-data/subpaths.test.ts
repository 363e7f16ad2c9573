import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/numbers.js';
import { attempt, InputError } from '../input-error.js';
import { toSource } from '../source.js';
import { readPath } from './subpaths.js';

const check = seeded(1962, 500);
const read = (text) => readPath(toSource(text, 'points'));

/** Segments with `|` between them, and subpaths with `/`. */
const outline = (text) =>
  read(text)
    .map(
      ({ segments, closed }) =>
        segments.map(({ points }) => points.join(' ')).join(' | ') + (closed ? ' z' : ''),
    )
    .join(' / ');

describe('readPath', () => {
  // prettier-ignore
  const paths = {
    '': '',
    'M1 1': '',
    'M1 1 2 2 3 1': '1,1 2,2 | 2,2 3,1',
    'm1 1 2 2': '1,1 3,3',
    'M1 1H3V4h-1v-1': '1,1 3,1 | 3,1 3,4 | 3,4 2,4 | 2,4 2,3',
    'M0 0C1 2 3 2 4 0S7-2 8 0': '0,0 1,2 3,2 4,0 | 4,0 5,-2 7,-2 8,0',
    'M0 0q1 2 2 0t2 0 2 0': '0,0 1,2 2,0 | 2,0 3,-2 4,0 | 4,0 5,2 6,0',
    'M0 0Q1 2 2 0S3 1 4 0T5 0': '0,0 1,2 2,0 | 2,0 2,0 3,1 4,0 | 4,0 4,0 5,0',
    'M0 0Q1 2 2 0M5 5T6 6': '0,0 1,2 2,0 / 5,5 5,5 6,6',
    'M1 1L2 2zl1 0': '1,1 2,2 | 2,2 1,1 z / 1,1 2,1',
    'M1 1L2 2L1 1Zm1 0 1 0': '1,1 2,2 | 2,2 1,1 z / 2,1 3,1',
    'M0 0l.1 1 .2 0-.3-1z': '0,0 0.1,1 | 0.1,1 0.30000000000000004,1 | 0.30000000000000004,1 0,0 z',
    'M.5.5-1-2e1,+007 , 1.': '0.5,0.5 -1,-20 | -1,-20 7,1',
    '\n\tM 0,0\r\n L 1 1 ': '0,0 1,1',
    'M1 1A2 2 0 0 0 1 1': '',
  };
  for (const [text, expected] of Object.entries(paths)) {
    it(`reads ${JSON.stringify(text)}`, () => expect(outline(text)).to.equal(expected));
  }

  it('reads an arc, whose flags need no separator', () => {
    const points = [[1, 1], [3, 1.5]]; // prettier-ignore
    const arc = { radii: [2, 3], rotation: 30, isLarge: false, sweeps: true };
    expect(read('M1 1a-2 3 30 012 .5')[0].segments).to.eql([{ points, arc }]);
    expect(read('M1 1a0 3 30 012 .5')[0].segments).to.eql([{ points }]);
  });

  // prettier-ignore
  const refusals = {
    'L1 1': 'Begin with M', 'M0 0C1 2 3 4': 'C takes 6', 'M0 0L': 'L takes 2', 'M,0 0': '",0 0"', 'M0,,0': '",0"', 'M0 0L1 1z 2': '"2"', 'M0 0B1': '"B1"',
    'M0 0L1 1e': '"e"', 'M0 0A1 1 0 2 0 1 1': '"2" is no flag', 'M0 0L1 1e101': '1e+100',
    'M0 0h1e100h1e100': '1e+100', 'M0 0\nL1 1\nL2 x': 'line 3',
  };
  for (const [text, fragment] of Object.entries(refusals)) {
    it(`refuses ${JSON.stringify(text)}`, () => expect(() => read(text)).to.throw(InputError, fragment));
  }

  it('has a limit on its pieces', () => {
    expect(read(`M0 0${'h1'.repeat(10_000)}`)[0].segments).to.have.length(10_000);
    for (const count of [10_001, 400_000])
      expect(() => read(`M0 0${'h1'.repeat(count)}`)).to.throw(InputError, '10,000');
  });

  it('reads back any lines and curves, absolute or relative, spaced or packed', () => {
    const coordinate = fc.integer({ min: -99, max: 99 }).map((n) => n / 4);
    const point = fc.tuple(coordinate, coordinate);
    const piece = fc.record({
      further: fc.array(point, { minLength: 1, maxLength: 3 }),
      isRelative: fc.boolean(),
    });
    check(point, fc.array(piece, { minLength: 1 }), fc.boolean(), (start, pieces, isPacked) => {
      let [text, from] = [`M ${start}`, start];
      const segments = pieces.map(({ further, isRelative }) => {
        const numbers = further.flatMap((to) =>
          to.map((value, axis) => value - (isRelative ? from[axis] : 0)),
        );
        text += ` ${(isRelative ? 'lqc' : 'LQC')[further.length - 1]} ${numbers.join(' ')}`;
        const points = [from, ...further];
        from = further.at(-1);
        return { points };
      });
      if (isPacked)
        text = text.replace(/\b0\./g, '.').replace(/ (?=[-a-z])|(?<=[a-z]) |(?<=\.\d+) (?=\.)/gi, '');
      expect(read(text), text).to.eql([{ segments, closed: false }]);
    });
  });

  it('gives joined, finite segments or an InputError for any text', () => {
    const piece = fc.constantFrom(...'MmLHvCsQtAz,.-e', '1 ', '1 ', '0 1 ', '2 3 ', '2 3 ', '4 5 6 7 ');
    let drawn = 0;
    check(fc.oneof(fc.string({ unit: piece, maxLength: 5 }), fc.string({ unit: 'binary' })), (text) => {
      for (const { segments } of attempt(() => read(`M0 0 ${text}`)) ?? []) {
        drawn++;
        expect(segments.flatMap(({ points }) => points.flat()).every(Number.isFinite)).to.equal(true);
        segments.slice(1).forEach(({ points }, i) => expect(points[0]).to.eql(segments[i].points.at(-1)));
      }
    });
    expect(drawn).to.be.above(5);
  });
});
