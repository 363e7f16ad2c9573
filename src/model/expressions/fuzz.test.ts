import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { figure } from '../../../test/figures.js';
import { seeded } from '../../../test/numbers.js';
import { readAnchorList } from '../../attributes/anchor-list.js';
import '../../features/math/headless.js';
import { attempt } from '../../notation/input-error.js';
import { readLabel } from '../../notation/label.js';
import { readAnchors } from './places.js';
import { readQuantity } from './quantities.js';

const textsOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 12 }).map((some) => some.join(''));
const check = (...property) => seeded(1987, 4000)(...property);

describe('any text', () => {
  it('as an expression, has finite values, or none, or is refused with a message', () => {
    const curve = figure('deboor-spline', { points: '0,0 1,4 5,4 6,0 8,1', pointLabels: 'A B C' });
    const calls = 'lerp point blossom if unit nearest basis knot derivative meet constructor'
      .split(' ')
      .map((name) => `${name}(`);
    const pieces = [
      ...'(()))+-*/^,,;.|_ 012ttAABBx\\{}=<',
      ...calls,
      'sqrt',
      '.x',
      '1e308',
      '\\frac',
      '__proto__',
      'd_1^1',
    ];
    check(textsOf(pieces), (text) => {
      const value = attempt(() => readQuantity(curve, text))?.valueAt();
      const places = attempt(() => readAnchors(curve, readAnchorList(text)))?.map(({ placeAt }) => placeAt());
      const numbers = [value, places].flat(2).filter((x) => x !== undefined);
      expect(numbers.every(Number.isFinite), text).to.equal(true);
    });
  });

  it('as TeX, stays text, or is set at finite places and written with balanced braces', () => {
    const commands = 'frac sqrt text mathbf bar vec overline left alpha le sum input ! , { }'
      .split(' ')
      .map((name) => `\\${name} `);
    check(textsOf([..."{{}}_^[]xy1+-'%#&~é", ...commands]), (tex) => {
      for (const { runs, width, tex: written } of readLabel(`$${tex.trim()}$`).math?.linesWithin(200) ?? []) {
        expect(
          [width, ...runs.flatMap(({ x, y, size }) => [x, y, size])].every(Number.isFinite),
          tex,
        ).to.equal(true);
        const bare = written.replace(/\\[^a-z]/g, '');
        expect(bare.split('{').length, tex).to.equal(bare.split('}').length);
        expect(bare, tex).not.to.match(/\\input|[%#&]/);
      }
    });
  });
});
